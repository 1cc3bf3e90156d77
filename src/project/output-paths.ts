import { basename, join, sep } from 'node:path';
import { replaceSourceExtension } from '../source/extensions.js';
import type { FolderTarget } from './options.js';

/** The folder, inside the output folder, for the runtime and for files from outside the source folders. */
export const SUPPORT_FOLDER = '_rewc';

/** The mirrored folder that holds a file, if one does. The innermost wins. */
export function rootOf(target: FolderTarget, path: string): string | undefined {
  let found: string | undefined;
  for (const root of target.roots) {
    if (path.startsWith(root.endsWith(sep) ? root : root + sep) && root.length > (found?.length ?? 0)) found = root;
  }
  return found;
}

/** Where a build puts a file: compiled if it is source, else copied. */
export function outputPathOf(target: FolderTarget, path: string): string {
  const root = rootOf(target, path);
  const inside = root === undefined ? basename(path) : path.slice(root.length);
  return replaceSourceExtension(join(target.outDir, inside), target.extension);
}
