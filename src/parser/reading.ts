import type { Edition } from '../source/edition.js';

/** How one attempt to parse reads the tokens. */
export interface Reading {
  /** Whether it takes the syntax of rew's that is an error in CoffeeScript. Every edition does. */
  isLiberal: boolean;
  edition: Edition | undefined;
  /** Whether it has CoffeeScript 1's syntax, and ends blocks, implicit calls and implicit objects where that does. */
  isVersionOne: boolean;
  /** Whether enums and namespaces stay TypeScript's. */
  keepsTypes?: boolean;
}
