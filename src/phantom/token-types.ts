// The token types that users name in `#declare` and see in presets. They are coarser than the tokenizer's kinds.
import { textValue } from '../source/escapes.js';
import { isWordPart } from '../tokenizer/characters.js';
import { Kind, type Token } from '../tokenizer/token.js';

export const TOKEN_TYPES = [
  'IDENTIFIER',
  'STRING',
  'TRIPLE_STRING',
  'REGEX',
  'COMMENT',
  'WHITESPACE',
  'NUMBER',
  'OTHER',
] as const;

export type TokenType = (typeof TOKEN_TYPES)[number];

/** The types whose key is one whole token. */
export type LiteralType = Exclude<TokenType, 'IDENTIFIER' | 'NUMBER' | 'OTHER'>;

export function typeOf({ kind, text }: Token): TokenType {
  switch (kind) {
    case Kind.Space:
    case Kind.LineBreak:
      return 'WHITESPACE';
    case Kind.LineComment:
    case Kind.BlockComment:
      return 'COMMENT';
    case Kind.String:
    case Kind.StringStart:
      return text.startsWith('"""') || text.startsWith("'''") ? 'TRIPLE_STRING' : 'STRING';
    case Kind.Regex:
    case Kind.RegexStart:
      return 'REGEX';
    case Kind.Number:
      return 'NUMBER';
    case Kind.Text:
    case Kind.Invalid:
    case Kind.CompoundAssign:
      return 'OTHER';
    default:
      return isWordPart(text.charCodeAt(0)) ? 'IDENTIFIER' : 'OTHER';
  }
}

/** The identity of the declaration that would replace a literal token. */
export function literalKeyOf(token: Token): string | undefined {
  const { kind, text } = token;
  if (kind === Kind.String) return `${typeOf(token)} ${contentOf(token)}`;
  if (kind === Kind.LineComment || kind === Kind.BlockComment) return `COMMENT ${text.trimEnd()}`;
  return kind === Kind.Regex || kind === Kind.Space ? `${typeOf(token)} ${text}` : undefined;
}

/** What a string without interpolations holds. */
export function contentOf(string: Token): string {
  if (typeOf(string) === 'STRING') return textValue(string.text.slice(1, -1).replace(/\s*\n\s*/g, ' '));
  const body = string.text.slice(3, -3);
  const [margin = '\n'] = (body.match(/\n[^\S\n]*(?=\S)/g) ?? []).sort((a, b) => a.length - b.length);
  return textValue(body.replaceAll(margin, '\n').replace(/^[^\S\n]*\n|\n[^\S\n]*$/g, ''));
}
