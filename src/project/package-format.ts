import { basename, dirname, join } from 'node:path';
import type { Files } from '../source/files.js';
import type { Format } from './options.js';

/** Node's rule: the `type` of the nearest `package.json`, not looking past a `node_modules` folder. */
export function formatOfPackage(path: string, files: Pick<Files, 'readFile'>): Format {
  for (let folder = dirname(path); basename(folder) !== 'node_modules'; folder = dirname(folder)) {
    const content = files.readFile(join(folder, 'package.json'));
    if (content !== undefined)
      return formatNamedIn(typeof content === 'string' ? content : new TextDecoder().decode(content));
    if (folder === dirname(folder)) break;
  }
  return 'cjs';
}

function formatNamedIn(manifest: string): Format {
  try {
    return (JSON.parse(manifest) as { type?: unknown } | null)?.type === 'module' ? 'esm' : 'cjs';
  } catch {
    return 'cjs';
  }
}
