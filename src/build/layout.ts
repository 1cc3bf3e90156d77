import { dirname } from 'node:path';
import { nameOf, realPlaceOf } from '../project/links.js';
import type { FolderTarget } from '../project/options.js';
import type { NodeHost } from '../host/node-host.js';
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

export function layOut(settings: Settings, host: NodeHost): Layout {
  const { realPathOf, appsDirectory } = host;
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
    target: { kind: 'folder', outDir, roots, links: [], extension: settings.outExt, appsDirectory },
    isAmongSources: roots.some((root) => isWithin(realOutDir, realPathOf(root))),
  };
}

/** The name that an output has among the sources, if a link inside the output folder leads it there. */
export function nameAmongSources(real: string, { target, isAmongSources }: Layout): string | undefined {
  return isAmongSources || isWithin(realPlaceOf(target, target.outDir), real) ? undefined : nameOf(target, real);
}
