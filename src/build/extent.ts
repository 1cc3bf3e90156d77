import { dirname, sep } from 'node:path';
import { memoize } from '../host/memoized-host.js';
import { isWithin } from '../project/output-paths.js';
import { isSource } from '../source/extensions.js';
import type { Recipe } from './compiled.js';
import { isExcluded } from './skip.js';

/** Tells whether a build writes the output of a file in its source folders that another file loads. */
export function createWrites({ root, cwd, extent }: Recipe): ((path: string) => boolean) | undefined {
  if (!extent) return undefined;
  const { inputs, copy, ignore } = extent;
  // Without copying, nothing is brought along, and the scan passes over hidden folders.
  const isScanned = (path: string): boolean =>
    isSource(path) &&
    inputs.some((input) => isWithin(input, path) && !dirname(path).slice(input.length).includes(`${sep}.`));
  return memoize((path) => (copy || isScanned(path)) && !isExcluded(path, { root, cwd, ignore }, extent));
}
