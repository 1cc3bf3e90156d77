// What a build needs of each file in order to tell that the library hides a global of the project's. Plain data.
import type { Location } from '../diagnostics/diagnostic.js';

/** A name at a place in the file that the list is about. */
export interface PlacedName extends Omit<Location, 'file'> {
  name: string;
}

export interface GlobalDefinition extends PlacedName {
  /** Whether it is a global only where the file runs as a page's script, as `@name = value` at the top level is. */
  needsScript: boolean;
}

export interface GlobalNames {
  defined: GlobalDefinition[];
  /** The library's names, each at its first use, if the file has nothing else of the dialect. */
  taken: PlacedName[];
  /** Whether it neither loads nor exports, as a page's script does not. */
  isScript: boolean;
}

export const GLOBAL_OBJECTS = ['global', 'globalThis', 'window', 'self', 'GLOBAL'];

/** The last word of a call that copies properties to its first argument, as `Object.assign` and `_.extend` do. */
export const COPYING_CALLS = ['assign', 'extend', 'defaults', 'defineProperties'];
