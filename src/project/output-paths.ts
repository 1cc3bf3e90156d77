import { basename, isAbsolute, join, relative, sep } from 'node:path';
import { replaceSourceExtension } from '../source/extensions.js';
import type { FolderTarget, Format, Target } from './options.js';

/** The folder, inside the output folder, for the runtime and for files from outside the source folders. */
const SUPPORT_FOLDER = '_rewc';

export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** The mirrored folder that holds a file, if one does. The innermost wins. */
export function rootOf(target: FolderTarget, path: string): string | undefined {
  let found: string | undefined;
  for (const root of target.roots) if (isWithin(root, path) && root.length > (found?.length ?? 0)) found = root;
  return found;
}

/** Where a build puts a file: compiled if it is source, else copied. */
export function outputPathOf(target: FolderTarget, path: string): string {
  return replaceSourceExtension(join(target.outDir, placeOf(target, path)), target.extension);
}

function placeOf(target: FolderTarget, path: string): string {
  const { appsDirectory, roots, supportFolder = SUPPORT_FOLDER } = target;
  const root = rootOf(target, path);
  if (root !== undefined) return path.slice(root.length);
  if (appsDirectory && isWithin(appsDirectory, path)) return join(supportFolder, 'apps', relative(appsDirectory, path));
  if (roots.length === 0) return basename(path);
  const steps = relative(roots[0], path).split(sep);
  return join(supportFolder, 'outside', ...steps.map((step) => (step === '..' ? '_up' : step.replace(':', ''))));
}

/** A runtime module's file. Its ending fixes its format, whatever `package.json` is above it. */
export const runtimeFileName = (name: string, format: Format): string => `${name}.${format === 'esm' ? 'mjs' : 'cjs'}`;

export const runtimeFolderOf = (target: FolderTarget): string =>
  join(target.outDir, target.supportFolder ?? SUPPORT_FOLDER, 'runtime');

/** The relative specifier that leads from a folder to a path. None leads to another drive, so there it is absolute. */
export function specifierFrom(folder: string, path: string): string {
  const steps = relative(folder, path).replaceAll(sep, '/');
  return steps === '..' || steps.startsWith('../') || isAbsolute(steps) ? steps : `./${steps}`;
}

/** The ending that source files have when the output runs. */
export const builtExtension = ({ target }: { target: Target }): string =>
  target.kind === 'folder' ? target.extension : target.kind === 'alone' ? '.js' : '.coffee';

/** A relative or absolute path as a URL, which is what the specifiers of `import` and the sources of a map are. */
export function urlOf(path: string): string {
  const escaped = path.replaceAll(sep, '/').replace(/[%#?\\\t\n\r]/g, encodeURIComponent);
  if (!isAbsolute(path)) return escaped;
  return escaped.startsWith('//') ? `file:${escaped}` : `file:///${escaped.replace(/^\//, '')}`;
}
