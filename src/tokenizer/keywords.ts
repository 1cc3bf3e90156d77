import type { Edition } from '../source/edition.js';
import { Kind } from './token.js';

const WORDS: [Kind, string][] = [
  [Kind.Constant, 'true false yes no on off null undefined Infinity NaN'],
  [Kind.Reserved, 'case const enum function implements interface let native package private protected public'],
  [Kind.Reserved, 'static var void with'],
  [Kind.Relation, 'in of instanceof'],
  [Kind.Unary, 'not new typeof delete'],
  [Kind.Jump, 'break continue debugger'],
  [Kind.Compare, 'is isnt'],
  [Kind.If, 'if unless'],
  [Kind.While, 'while until'],
  [Kind.And, 'and'],
  [Kind.Or, 'or'],
  [Kind.Await, 'await'],
  [Kind.By, 'by'],
  [Kind.Catch, 'catch'],
  [Kind.Class, 'class'],
  [Kind.Default, 'default'],
  [Kind.Do, 'do'],
  [Kind.Else, 'else'],
  [Kind.Export, 'export'],
  [Kind.Extends, 'extends'],
  [Kind.Finally, 'finally'],
  [Kind.For, 'for'],
  [Kind.Import, 'import'],
  [Kind.Loop, 'loop'],
  [Kind.Return, 'return'],
  [Kind.Super, 'super'],
  [Kind.Switch, 'switch'],
  [Kind.Then, 'then'],
  [Kind.This, 'this'],
  [Kind.Throw, 'throw'],
  [Kind.Try, 'try'],
  [Kind.When, 'when'],
  [Kind.Yield, 'yield'],
];

export const KEYWORDS: ReadonlyMap<string, Kind> = new Map(
  WORDS.flatMap(([kind, words]) => words.split(' ').map((word) => [word, kind] as const)),
);

export const NAMES_IN_RUST = ['isnt', 'yes', 'no', 'on', 'off'];

/** What a word is where it names no property. */
export function kindOfWord(word: string, edition: Edition | undefined): Kind {
  const kind = KEYWORDS.get(word);
  return kind === undefined || (edition === 'rust' && NAMES_IN_RUST.includes(word)) ? Kind.Identifier : kind;
}
