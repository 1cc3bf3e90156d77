import type { Edition } from '../source/edition.js';

/** How one attempt to parse reads the tokens. */
export interface Reading {
  /** Whether it takes the syntax of rew's that is an error in CoffeeScript. Every edition does. */
  isLiberal: boolean;
  edition: Edition | undefined;
  /** Whether it takes the syntax that only CoffeeScript 1 has. */
  isVersionOne: boolean;
  /** Whether blocks, implicit calls and implicit objects end where they do in that version. */
  hasOldLayout: boolean;
}
