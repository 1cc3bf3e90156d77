import { Kind, type Token } from '../../tokenizer/token.js';
import { Flag } from './flags.js';

const SIGNS: Record<string, Kind | undefined> = {
  ';': Kind.Semicolon,
  '(': Kind.OpenParen,
  ')': Kind.CloseParen,
  '[': Kind.OpenBracket,
  ']': Kind.CloseBracket,
  '{': Kind.OpenBrace,
  '}': Kind.CloseBrace,
};

/** Takes back what layout wrote on the tokens, which is cheaper for a valid file than copying them first. */
export function undoLayout(tokens: Token[]): void {
  for (const token of tokens) {
    const { kind, text, flags } = token;
    if ((kind === Kind.Newline || kind === Kind.Invalid) && text.length === 1) token.kind = SIGNS[text] ?? kind;
    if (flags & Flag.Negated) token.start = token.end - text.length;
    token.flags = 0;
    token.partner = -1;
  }
}
