// Node knows a file by its real path. A build keeps the names that the user gave, and translates where it matters.
import { dirname } from 'node:path';
import { isSource } from '../source/extensions.js';
import type { Compilation } from './compilation.js';
import type { FolderTarget, Link, Target } from './options.js';
import { isWithin, outputPathOf, specifierFrom } from './output-paths.js';

/** The real path of one of a build's sources or outputs. Other targets are given real paths, or must keep their own. */
export function realPlaceOf(target: Target, path: string): string {
  if (target.kind !== 'folder') return path;
  let inner: Link | undefined;
  for (const link of target.links)
    if (isWithin(link.name, path) && link.name.length > (inner?.name.length ?? 0)) inner = link;
  return inner ? inner.real + path.slice(inner.name.length) : path;
}

/** The specifier that leads from a source's output to a path. */
export const specifierFromOutput = (target: FolderTarget, source: string, path: string): string =>
  specifierFrom(realPlaceOf(target, dirname(outputPathOf(target, source))), realPlaceOf(target, path));

/** The name under which a build has the file at a real path, if it is in a source folder or linked into one. */
export function nameOf({ links, roots }: FolderTarget, real: string): string | undefined {
  const link = links.find((each) => each.isOnlyName && isWithin(each.real, real));
  if (link) return link.name + real.slice(link.real.length);
  return roots.some((root) => isWithin(root, real)) ? real : undefined;
}

/** The one path by which all importers know a file, so that a module with two paths runs once. */
export function canonicalPathOf(path: string, { target, files }: Compilation): string {
  if (target.kind === 'alone' || target.kind === 'bundler') return path;
  const followed = files.realPathOf(path);
  const real = isSource(followed) === isSource(path) ? followed : path;
  if (target.kind === 'loader') return isSource(path) ? real : path;
  // A build that has a link to data and leaves it out expects a later step to supply the file.
  return nameOf(target, real) ?? (isSource(path) ? real : (nameOf(target, path) ?? path));
}
