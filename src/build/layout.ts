import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import type { FolderTarget } from '../project/options.js';
import type { Host } from '../source/host.js';
import { isWithin } from '../project/output-paths.js';
import { commonFolder } from './paths.js';
import type { Settings } from './settings/settings.js';

/** Where a build reads and writes. */
export interface Layout {
  /** The files and folders that were named, without those that lie in another. */
  inputs: string[];
  target: FolderTarget;
  /** Whether the output folder is, or holds, a source folder, so that it is not rewc's to fill at will. */
  isAmongSources: boolean;
}

export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

export function layOut(settings: Settings, host: Host): Layout {
  const named = [...new Set(settings.paths)];
  const folders = named.filter((path) => host.kindOf(path) === 'directory');
  const inputs = named.filter(
    (path) => !host.kindOf(path) || !folders.some((folder) => folder !== path && isWithin(folder, path)),
  );
  const present = inputs.filter((path) => host.kindOf(path));
  let roots = [...new Set(present.map((path) => (folders.includes(path) ? path : dirname(path))))];
  let outDir = settings.outFile ? dirname(settings.outFile) : settings.outDir;
  if (settings.besideSources && roots.length > 0) roots = [(outDir = commonFolder(roots))];
  // Links can give one folder two names.
  const realOutDir = realPathOf(outDir);
  outDir = roots.find((root) => realPathOf(root) === realOutDir) ?? outDir;
  return {
    inputs,
    target: { kind: 'folder', outDir, roots, extension: settings.outExt, appsDirectory: host.appsDirectory },
    isAmongSources: roots.some((root) => isWithin(realOutDir, realPathOf(root))),
  };
}
