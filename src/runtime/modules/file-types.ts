// Shared with the compiler, which applies the same rules to literal specifiers.

export type FileType = 'code' | 'json' | 'yaml' | 'text';

export const SOURCE_ENDING = /\.(?:coffee|litcoffee|coffee\.md)$/;

/** The endings that a specifier may leave out, in the order that they are tried. */
export const ENDINGS = '.coffee .litcoffee .coffee.md .js .mjs .cjs .json .yaml .yml .node'.split(' ');

/** What the `type` option may say. */
export const TYPES: ReadonlyMap<string, FileType> = new Map([
  ['coffee', 'code'],
  ['js', 'code'],
  ['json', 'json'],
  ['yaml', 'yaml'],
  ['text', 'text'],
]);

/** The modules of rew that have no counterpart here. */
export const NOT_PROVIDED: readonly string[] = ['rune', 'ui', 'web', 'ffi', 'stream'];

export function typeByEnding(path: string): FileType {
  if (SOURCE_ENDING.test(path) || /\.(?:[cm]?[jt]sx?|node)$/.test(path)) return 'code';
  return path.endsWith('.json') ? 'json' : /\.ya?ml$/.test(path) ? 'yaml' : 'text';
}

export const isPath = (specifier: string): boolean => /^(?:\.\.?(?:[\\/]|$)|\/|[A-Za-z]:[\\/])/.test(specifier);
