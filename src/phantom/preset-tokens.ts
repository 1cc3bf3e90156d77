// Presets see coarser tokens than the tokenizer makes: a string with its interpolations, a run of white space and `@name`
// are one each, so that `index + 2` is the next word or literal whatever it holds.
import { Kind, type Token } from '../tokenizer/token.js';
import { typeOf, type TokenType } from './token-types.js';

export interface PresetToken {
  type: TokenType;
  parts: Token[];
  /** The index of the first part in the list that it was made from. */
  index: number;
}

export const textOf = (tokens: Token[]): string => tokens.map(({ text }) => text).join('');

export function groupTokens(tokens: Token[]): PresetToken[] {
  const groups: PresetToken[] = [];
  for (let index = 0; index < tokens.length;) {
    const parts = tokens.slice(index, endOfGroup(tokens, index));
    const isMember = parts.length > 1 && parts[0].kind === Kind.At;
    groups.push({ type: isMember ? 'IDENTIFIER' : typeOf(parts[0]), parts, index });
    index += parts.length;
  }
  return groups;
}

function endOfGroup(tokens: Token[], start: number): number {
  const first = tokens[start];
  let end = start + 1;
  if (first.kind === Kind.At) return tokens[end]?.kind === Kind.Property ? end + 1 : end;
  if (typeOf(first) === 'WHITESPACE') {
    while (end < tokens.length && typeOf(tokens[end]) === 'WHITESPACE') end++;
    return end;
  }
  for (let depth = nesting(first); depth > 0 && end < tokens.length;) depth += nesting(tokens[end++]);
  return end;
}

function nesting({ kind }: Token): number {
  if (kind === Kind.StringStart || kind === Kind.RegexStart) return 1;
  return kind === Kind.StringEnd || kind === Kind.RegexEnd ? -1 : 0;
}

/** The index of the group that holds a token, or the number of groups if the token is past them all. */
export function groupHolding(groups: PresetToken[], tokenIndex: number): number {
  let low = 0;
  let high = groups.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (groups[middle].index + groups[middle].parts.length <= tokenIndex) low = middle + 1;
    else high = middle;
  }
  return low;
}
