import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FolderTarget, Format } from '../project/options.js';
import { runtimeFileName, runtimeFolderOf } from '../project/output-paths.js';
import { isNodeModule, withRuntimeImports } from '../project/runtime-graph.js';

/** Where this package keeps its built runtime. The loader and bundler targets take it as `runtimeFolder`. */
export const runtimeFolder = (): string => fileURLToPath(new URL('./runtime', import.meta.url));

/** The files that a build writes so that its output can load these runtime modules. Paths are absolute. */
export function runtimeFiles(
  names: Iterable<string>,
  format: Format,
  target: FolderTarget,
): { path: string; text: string }[] {
  const wanted = [...names];
  if (wanted.length === 0) return [];
  const folder = runtimeFolder();
  return withRuntimeImports(wanted)
    .filter((name) => !isNodeModule(name))
    .map((name) => runtimeFileName(name, format))
    .map((file) => ({ path: join(runtimeFolderOf(target), file), text: readFileSync(join(folder, file), 'utf8') }));
}
