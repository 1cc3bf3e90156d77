// Whether braces hold what an object may. Lines have been read, and each opening token knows its partner.
import { Kind, type Token } from '../../tokenizer/token.js';

const isLayout = ({ kind }: Token): boolean =>
  kind === Kind.Newline || kind === Kind.Indent || kind === Kind.Dedent || kind === Kind.Comma;

export function holdsProperties(tokens: Token[], open: number): boolean {
  const close = tokens[open].partner;
  const after = (index: number): number => Math.max(index, tokens[index].partner) + 1;
  // A pattern's names may have defaults.
  if (tokens[close + 1].kind === Kind.Assign || tokens[close + 1].kind === Kind.ConstAssign) return true;
  for (let index = open + 1; index < close;) {
    const { kind, text } = tokens[index];
    if (isLayout(tokens[index])) {
      if (text === ';') return false;
      index++;
      continue;
    }
    if (kind === Kind.Ellipsis) return true;
    if (kind === Kind.At || (text === 'async' && tokens[index + 1].kind === Kind.Identifier)) index++;
    if (!isKey(tokens[index])) return false;
    index = after(index);
    const next = tokens[index];
    if (next.kind === Kind.Colon || next.kind === Kind.Ellipsis) return true;
    if (next.kind === Kind.OpenParen) return [Kind.OpenBrace, Kind.Indent].includes(tokens[after(index)].kind);
    if (index < close && !isLayout(next)) return false;
  }
  return true;
}

const isKey = ({ kind }: Token): boolean =>
  [Kind.Identifier, Kind.Property, Kind.String, Kind.StringStart, Kind.Number, Kind.OpenBracket].includes(kind);
