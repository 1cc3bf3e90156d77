import type { Edition } from '../source/edition.js';

/** How one attempt to parse reads the tokens. */
export interface Reading {
  /** Whether it takes the syntax of rew's that is an error in CoffeeScript. Every edition does. */
  isLiberal: boolean;
  edition: Edition | undefined;
  /** Whether it reads as CoffeeScript 1 does. */
  isVersionOne: boolean;
}
