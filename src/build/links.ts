// Finds the links that matter to a build: those among its sources, and those on the way to its outputs.
import { basename, dirname, join } from 'node:path';
import { memoize } from '../host/memoized-host.js';
import { nameOf } from '../project/links.js';
import type { FolderTarget, Link } from '../project/options.js';
import { isWithin, outputPathOf, runtimeFolderOf } from '../project/output-paths.js';
import type { Scan } from './scan.js';

export function findLinks(target: FolderTarget, scanned: Scan, realPathOf: (path: string) => string): Link[] {
  const linkAt = (name: string, isOnlyName: boolean): Link => ({ name, real: realPathOf(name), isOnlyName });
  const isLink = ({ name, real }: Link): boolean => name !== real;
  const roots = target.roots.map((root) => linkAt(root, true)).filter(isLink);

  const files = new Set(scanned.links.length > 0 ? scanned.files : []);
  const isBuiltAsItself = (real: string): boolean => {
    const name = nameOf({ ...target, links: roots }, real);
    return name !== undefined && (files.has(name) || scanned.folders.has(name));
  };
  const sources = scanned.links.map((name) => linkAt(name, !isBuiltAsItself(realPathOf(name))));

  const outputs = [linkAt(target.outDir, false)].filter(isLink);
  const visit: (folder: string) => void = memoize((folder) => {
    if (folder === target.outDir || !isWithin(target.outDir, folder)) return;
    visit(dirname(folder));
    if (realPathOf(folder) !== join(realPathOf(dirname(folder)), basename(folder))) outputs.push(linkAt(folder, false));
  });
  for (const folder of scanned.folders) visit(dirname(outputPathOf(target, join(folder, '_'))));
  visit(runtimeFolderOf(target));
  return [...sources, ...roots, ...outputs];
}
