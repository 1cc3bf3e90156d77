// The files that `coffee` takes from its arguments.
import { basename, dirname, join } from 'node:path';
import { reasonOf } from '../../build/problems.js';
import { Disk, realPathOf } from '../../host/disk.js';
import { isSource, SOURCE_EXTENSIONS } from '../../source/extensions.js';

export interface Source {
  path: string;
  /** The folder that `--output` stands for. */
  base: string;
}

export const disk = new Disk();

export const isSkippedFolder = (path: string): boolean => /^(?:node_modules|\.git)$|~$/.test(basename(path));

/** A file that is named is source whatever its ending. A folder that is to be run stands for its index. */
export function findSources(paths: string[], toRun: boolean): { sources: Source[]; missing: string[] } {
  const found = new Map<string, Source>();
  const missing: string[] = [];
  const add = (path: string, base: string): unknown => found.has(path) || found.set(path, { path, base });

  /** `trail` holds the real paths of the folders that led here, since a link may lead back to one. */
  function walk(folder: string, base: string, trail: string[]): void {
    const real = realPathOf(folder);
    if (trail.includes(real)) return;
    try {
      for (const entry of disk.list(folder)) {
        const path = join(folder, entry.name);
        const stats = entry.isSymbolicLink() ? disk.stat(path) : entry;
        if (stats?.isDirectory() && !isSkippedFolder(path)) walk(path, base, [...trail, real]);
        else if (stats?.isFile() && isSource(path)) add(path, base);
      }
    } catch (error) {
      missing.push(`Cannot read ${folder}: ${reasonOf(error)}`);
    }
  }

  for (const path of paths) {
    const stats = disk.stat(path);
    if (!stats) missing.push(`File not found: ${path}`);
    else if (!stats.isDirectory()) add(path, dirname(path));
    else if (toRun) {
      const index = SOURCE_EXTENSIONS.map((ending) => join(path, `index${ending}`)).find((each) => disk.stat(each));
      if (index) add(index, path);
      else missing.push(`No index.coffee or index.litcoffee in ${path}`);
    } else if (basename(path) !== 'node_modules') walk(path, path, []);
  }
  return { sources: [...found.values()], missing };
}
