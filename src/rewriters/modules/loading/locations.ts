// How the output refers to other files, for each target.
import { dirname, join } from 'node:path';
import type { Compilation } from '../../../project/compilation.js';
import { installedRootAround } from '../../../project/installed-apps.js';
import { specifierFromOutput } from '../../../project/links.js';
import { outputPathOf, rootOf, specifierFrom, urlOf } from '../../../project/output-paths.js';
import { isHeader, isSource, replaceSourceExtension } from '../../../source/extensions.js';

/** The relative path from the running module to a file or folder. Files that a build must bring along are noted. */
export function pathTo(path: string, compilation: Compilation): string {
  const { target } = compilation;
  if (target.kind !== 'folder') {
    return specifierFrom(
      dirname(compilation.path),
      target.kind === 'alone' ? replaceSourceExtension(path, '.js') : path,
    );
  }
  const isMirrored = rootOf(target, path) !== undefined;
  const appRoot = isMirrored ? undefined : installedRootAround(path, compilation);
  // A build of single files must bring along their neighbours too.
  if (isMirrored ? compilation.files.kindOf(path) === 'file' : isSource(path)) need(path, compilation);
  // An app's code may read any of its other files.
  if (appRoot) needAppFiles(appRoot, compilation, (file) => !isSource(file));
  const place = isMirrored || appRoot || isSource(path) ? outputPathOf(target, path) : path;
  return specifierFromOutput(target, compilation.path, place);
}

/** The same as a specifier for `import`, which Node reads as a URL. */
export function urlTo({ path, suffix = '' }: { path: string; suffix?: string }, compilation: Compilation): string {
  const specifier = pathTo(path, compilation);
  return compilation.target.kind === 'bundler' ? specifier : urlOf(specifier) + suffix;
}

/** If this file is an installed app's, brings all its source along, since a computed path may name any of it. */
export function needOwnApp(compilation: Compilation): void {
  const { target, path } = compilation;
  const root = target.kind === 'folder' && !rootOf(target, path) && installedRootAround(path, compilation);
  if (root) needAppFiles(root, compilation, (file) => !isHeader(file));
}

function need(path: string, { needs }: Compilation): void {
  if (!needs.files.includes(path)) needs.files.push(path);
}

/** Folders deeper than this are a loop of links. */
const DEEPEST = 24;

function needAppFiles(folder: string, compilation: Compilation, wanted: (file: string) => boolean, depth = 0): void {
  const { files } = compilation;
  for (const name of depth < DEEPEST ? files.list(folder) : []) {
    // A copy of package.json would change the format of the built files beside it.
    if (name.startsWith('.') || name === 'node_modules' || name === 'package.json') continue;
    const path = join(folder, name);
    const kind = files.kindOf(path);
    if (kind === 'directory') needAppFiles(path, compilation, wanted, depth + 1);
    else if (kind === 'file' && wanted(path)) need(path, compilation);
  }
}
