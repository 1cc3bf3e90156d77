// In a list, a comma ends a function of one line. Layout gave that function the rest of the line.
import { Kind, type Token } from '../../tokenizer/token.js';
import { Flag } from '../layout/flags.js';
import { CLOSES } from '../layout/kinds.js';
import type { Parser } from '../parser.js';

/** Whether the block that ends at `endIndex` is on one line, and part of an item of a list. */
export function endsAtComma({ tokens }: Parser, endIndex: number, isInImplicitList: boolean): boolean {
  const token = tokens[tokens[endIndex].partner] as Token | undefined;
  if (!token || !(token.flags & Flag.Inline)) return false;
  if (isInImplicitList) return true;
  for (let index = token.partner + 1; index < tokens.length; index++) {
    const { kind, partner } = tokens[index];
    if (!CLOSES[kind]) index = Math.max(index, partner);
    else if (kind !== Kind.Dedent) return kind !== Kind.End && kind !== Kind.InterpolationEnd;
    else if (!(tokens[partner].flags & Flag.Inline)) return opensList(tokens[partner - 1]?.kind);
  }
  return false;
}

const opensList = (kind: Kind | undefined): boolean =>
  kind === Kind.OpenParen || kind === Kind.OpenBracket || kind === Kind.OpenBrace || kind === Kind.Comma;

/** Moves the block's end back to the comma at the parser's place, and gives its new index. */
export function endBlockHere(parser: Parser, endIndex: number): number {
  const { tokens, index } = parser;
  const dedent = tokens[endIndex];
  for (let at = endIndex; at > index; at--) {
    const moved = (tokens[at] = tokens[at - 1]);
    if (moved.partner >= 0) moved.partner++;
  }
  tokens[index] = dedent;
  tokens[dedent.partner].partner = index;
  dedent.start = dedent.end = parser.end;
  parser.moveTo(index);
  return index;
}
