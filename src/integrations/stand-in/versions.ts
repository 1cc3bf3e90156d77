export type Major = 1 | 2;

/** The releases that rewc stands for. `library` names both their folder in `lib` and the compiler's file in it. */
export const RELEASES = {
  1: { version: '1.12.7', library: 'coffee-script' },
  2: { version: '2.7.1', library: 'coffeescript' },
} as const;

/** The modules in that folder that are about the original's own tokens and nodes, or have no compiler in them. */
export const ORIGINAL_MODULES = ['helpers', 'lexer', 'nodes', 'optparse', 'parser', 'rewriter', 'scope', 'sourcemap'];
