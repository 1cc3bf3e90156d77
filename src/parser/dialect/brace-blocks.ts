// CoffeeScript reads `if (a) { b() }` as a call with an object, so the parser gets stuck somewhere inside the braces, or
// just after them. The habit is at the opening one.
import { ENDS_OPERAND, Kind, kindSet, type Token } from '../../tokenizer/token.js';
import { startsKey } from '../implicit.js';
import { Flag } from '../layout/flags.js';
import type { Parser } from '../parser.js';

const BEFORE_BLOCK = kindSet(
  Kind.CloseParen,
  Kind.Arrow,
  Kind.Else,
  Kind.Try,
  Kind.Catch,
  Kind.Finally,
  Kind.Do,
  Kind.Loop,
);

/** The outermost brace of the statement that opens a block around, at or just before the parser's place. */
export function findBraceBlock(parser: Parser): Token | undefined {
  const { tokens, index, statementStart } = parser;
  for (let at = Math.max(statementStart, 1); at <= index; at++) {
    const { kind, partner } = tokens[at];
    if (kind === Kind.OpenBrace && partner >= lastWritten(tokens, index) && opensBlock(parser, at)) return tokens[at];
  }
  return undefined;
}

/** The index of the last token before `index` that is in the text, unlike those of layout. */
export function lastWritten(tokens: Token[], index: number): number {
  do index--;
  while (index > 0 && !tokens[index].text);
  return Math.max(index, 0);
}

function opensBlock(parser: Parser, index: number): boolean {
  const before = parser.tokens[lastWritten(parser.tokens, index)];
  let first = index + 1;
  while (parser.tokens[first].kind === Kind.Indent || parser.tokens[first].kind === Kind.Newline) first++;
  if (startsKey(parser, first) || parser.tokens[first].kind === Kind.Ellipsis) return false;
  if (BEFORE_BLOCK[before.kind]) return true;
  return (before.flags & Flag.InHeader) !== 0 && ENDS_OPERAND[before.kind] === 1;
}

/** Whether the braces at `index` start with an assignment, as a body does. That parses, but only a pattern may have it. */
export function holdsAssignment(parser: Parser, index: number): boolean {
  const { kind, partner } = parser.tokenAt(index);
  if (kind !== Kind.OpenBrace || parser.tokenAt(partner + 1).kind === Kind.Assign) return false;
  const [first, second, third, fourth] = parser.tokens.slice(index + 1, partner).filter(({ text }) => text);
  const afterName = first?.kind === Kind.This ? fourth : first?.kind === Kind.At ? third : second;
  return afterName?.kind === Kind.Assign;
}
