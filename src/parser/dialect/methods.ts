// `name(parameters)` over a body, inside a class. It means `name: (parameters) ->`.
import { methodLookalike } from '../../diagnostics/catalog/habits.js';
import { accessorKeyword, braceBlock } from '../../diagnostics/catalog/syntax.js';
import { Kind } from '../../tokenizer/token.js';
import type { Expression, Property } from '../../tree/nodes.js';
import { parseExpression } from '../expressions.js';
import { startsKey } from '../implicit.js';
import { Flag } from '../layout/flags.js';
import type { Parser } from '../parser.js';
import { holdsAssignment } from './brace-blocks.js';
import { parseSignatureAndBody } from './keyword-functions.js';

/** Keywords that cannot start a statement with parentheses and a block after them. */
const KEYWORD_NAMES = new Set(['default', 'delete', 'export', 'import', 'new', 'static', 'with']);

export function parseClassStatement(parser: Parser): Expression {
  const { index, token } = parser;
  if ((parser.atWord('get') || parser.atWord('set')) && token.flags & Flag.Spaced) {
    if (startsKey(parser, index + 1) || startsMethod(parser, index + 1)) parser.fail(accessorKeyword(token.text));
  }
  const isStatic =
    token.kind === Kind.At || (token.kind === Kind.Reserved && token.text === 'static' && !startsMethod(parser, index));
  let nameIndex = isStatic ? index + 1 : index;
  const isAsync = parser.tokenAt(nameIndex).text === 'async' && startsMethod(parser, nameIndex + 1);
  if (isAsync) nameIndex++;
  if (!startsMethod(parser, nameIndex)) {
    checkLookalike(parser);
    return parseExpression(parser);
  }

  parser.moveTo(nameIndex);
  const { start, end, text } = parser.take();
  const value = parseSignatureAndBody(parser, start, isAsync);
  const key = { type: 'PropertyName', start, end, name: text } as const;
  const method: Property = { type: 'Property', start: token.start, end: value.end, key, static: isStatic, value };
  return { type: 'Object', start: token.start, end: value.end, properties: [method], implicit: true };
}

/** A call that was surely meant as a method: its body is in braces, or starts with a key, or is missing. */
function checkLookalike(parser: Parser): void {
  const { token } = parser;
  const { kind, partner } = parser.peek();
  if (token.kind !== Kind.Identifier || token.flags & Flag.Spaced || kind !== Kind.OpenParen) return;
  if (holdsAssignment(parser, partner + 1)) parser.fail(braceBlock(), parser.tokenAt(partner + 1));
  const hasBody = parser.tokenAt(partner + 1).kind === Kind.Indent;
  if (token.text === 'constructor' || (hasBody && !parser.names.has(token.text))) {
    parser.reporter.report(methodLookalike(token.text), token);
  }
}

/** With an object under it, `name(a)` is a call that CoffeeScript already gives a meaning. */
function startsMethod(parser: Parser, index: number): boolean {
  const name = parser.tokenAt(index);
  const { kind, partner } = parser.tokenAt(index + 1);
  const isName = name.kind === Kind.Identifier || name.kind === Kind.Property || KEYWORD_NAMES.has(name.text);
  if (!isName || kind !== Kind.OpenParen) return false;
  return parser.tokenAt(partner + 1).kind === Kind.Indent && !startsKey(parser, partner + 2);
}
