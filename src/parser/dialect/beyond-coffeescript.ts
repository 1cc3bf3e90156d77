// A few of the dialect's forms are also valid CoffeeScript, with a meaning that hardly anyone wants. They keep that
// meaning only in a file that `coffee` could compile.
import { Kind, kindSet } from '../../tokenizer/token.js';
import { startsKey } from '../implicit.js';
import { CLOSES } from '../layout/kinds.js';
import type { Parser } from '../parser.js';

const OWN_SIGNS = kindSet(Kind.ConstAssign, Kind.Pipe);
const OWN_WORDS = new Set(['function', 'const', 'let', 'static']);

/** Whether the parentheses at `open` are followed by an indented body that they may own. */
export function hasBody(parser: Parser, open: number): boolean {
  if (!isOverBlock(parser, open)) return false;
  return !startsKey(parser, parser.tokenAt(open).partner + 2) || isBeyondCoffeeScript(parser);
}

/** Whether the file has a directive, or functions, methods, declarations or pipes that CoffeeScript refuses. */
export function isBeyondCoffeeScript(parser: Parser): boolean {
  return (parser.isBeyondCoffeeScript ??= parser.optIns.size > 0 || parser.reading.isLiberal || hasOwnSyntax(parser));
}

function hasOwnSyntax(parser: Parser): boolean {
  return parser.tokens.some(({ kind, text }, index) => {
    if (kind === Kind.Reserved) return OWN_WORDS.has(text);
    if (kind === Kind.Class) return hasShorthandMethod(parser, index);
    if (kind !== Kind.Identifier || text !== 'fn') return OWN_SIGNS[kind] === 1;
    return parser.tokenAt(index + 1).kind === Kind.Identifier && isOverStatements(parser, index + 2);
  });
}

export function isOverBlock(parser: Parser, open: number): boolean {
  const { kind, partner } = parser.tokenAt(open);
  return kind === Kind.OpenParen && parser.tokenAt(partner + 1).kind === Kind.Indent;
}

const isOverStatements = (parser: Parser, open: number): boolean =>
  isOverBlock(parser, open) && !startsKey(parser, parser.tokenAt(open).partner + 2);

function hasShorthandMethod(parser: Parser, keyword: number): boolean {
  const after = (index: number): number => Math.max(index, parser.tokenAt(index).partner) + 1;
  let body = keyword;
  for (; parser.tokenAt(body).kind !== Kind.Indent; body = after(body)) {
    const { kind } = parser.tokenAt(body);
    if (kind === Kind.Newline || kind === Kind.End || CLOSES[kind]) return false;
  }
  for (let index = body + 1; index < parser.tokenAt(body).partner; index = after(index)) {
    if (index > body + 1 && parser.tokenAt(index - 1).kind !== Kind.Newline) continue;
    let name = index;
    while (/^(?:@|async|get|set)$/.test(parser.tokenAt(name).text) && !isOverBlock(parser, name + 1)) name++;
    const { kind } = parser.tokenAt(name);
    if ((kind === Kind.Identifier || kind === Kind.Property) && isOverStatements(parser, name + 1)) return true;
  }
  return false;
}
