import { basename, dirname, join } from 'node:path';
import type { Files } from '../source/files.js';
import type { Format, FormatChoice } from './options.js';
import { readText } from './read-text.js';

/** The format that a file's output is loaded in. */
export const formatOfFile = (path: string, choice: FormatChoice | undefined, files: Pick<Files, 'readFile'>): Format =>
  choice === 'esm' || choice === 'cjs' ? choice : formatOfPackage(path, files);

/** Node's rule: the `type` of the nearest `package.json`, not looking past a `node_modules` folder. */
export function formatOfPackage(path: string, files: Pick<Files, 'readFile'>): Format {
  for (let folder = dirname(path); basename(folder) !== 'node_modules'; folder = dirname(folder)) {
    const manifest = readText(files, join(folder, 'package.json'));
    if (manifest !== undefined) return formatDeclaredIn(manifest) ?? 'cjs';
    if (folder === dirname(folder)) break;
  }
  return 'cjs';
}

export function formatDeclaredIn(manifest: string): Format | undefined {
  try {
    const type = (JSON.parse(manifest) as { type?: unknown } | null)?.type;
    return type === 'module' ? 'esm' : type === 'commonjs' ? 'cjs' : undefined;
  } catch {
    return undefined;
  }
}
