// `name(parameters)` over a body, inside a class. It means `name: (parameters) ->`.
import { methodLookalike } from '../../diagnostics/catalog/habits.js';
import { accessorKeyword, braceBlock } from '../../diagnostics/catalog/syntax.js';
import { Kind } from '../../tokenizer/token.js';
import type { Expression, Key, Property } from '../../tree/nodes.js';
import { parseExpression } from '../expressions.js';
import { startsKey } from '../implicit.js';
import { Flag } from '../layout/flags.js';
import type { Parser } from '../parser.js';
import { parseAccessor, startsAccessor } from './accessors.js';
import { hasBody, isBeyondCoffeeScript, isOverBlock } from './beyond-coffeescript.js';
import { holdsAssignment } from './brace-blocks.js';
import { parseSignatureAndBody } from './keyword-functions.js';

/** Keywords that cannot start a statement with parentheses and a block after them. */
const KEYWORD_NAMES = new Set(['default', 'delete', 'export', 'import', 'new', 'return', 'throw']);

export function parseClassStatement(parser: Parser): Expression {
  const { index, token } = parser;
  const isStatic =
    token.kind === Kind.At || (token.kind === Kind.Reserved && token.text === 'static' && !startsMethod(parser, index));
  let nameIndex = isStatic ? index + 1 : index;
  const isAccessor = startsAccessor(parser, nameIndex) && startsMethod(parser, nameIndex + 1);
  const isAsync = parser.tokenAt(nameIndex).text === 'async' && startsMethod(parser, nameIndex + 1);
  if (isAsync) nameIndex++;
  if (!isAccessor && !startsMethod(parser, nameIndex) && !startsEmptyConstructor(parser)) {
    checkLookalike(parser);
    return parseExpression(parser);
  }

  parser.moveTo(nameIndex);
  const { key, value } = isAccessor ? parseAccessor(parser) : parseMethod(parser, isAsync);
  const method: Property = { type: 'Property', start: token.start, end: value.end, key, static: isStatic, value };
  return { type: 'Object', start: token.start, end: value.end, properties: [method], implicit: true };
}

/** The same in an object's braces, if one starts here. */
export function parseObjectMethod(parser: Parser): Property | undefined {
  const { start } = parser.token;
  const isMethodAt = (index: number): boolean =>
    isOverBlock(parser, Math.max(index, parser.tokenAt(index).partner) + 1) &&
    /^[[\p{ID_Start}$_]/u.test(parser.tokenAt(index).text);
  const isAsync = parser.atWord('async') && isMethodAt(parser.index + 1);
  if (isAsync) parser.take();
  if (!isMethodAt(parser.index)) return undefined;
  return { type: 'Property', start, ...parseMethod(parser, isAsync), end: parser.end, static: false };
}

function parseMethod(parser: Parser, isAsync: boolean): Pick<Property, 'key' | 'value'> {
  const key = parseName(parser);
  return { key, value: parseSignatureAndBody(parser, key.start, isAsync) };
}

function parseName(parser: Parser): Key {
  const { kind, start, end, text } = parser.token;
  if (kind !== Kind.OpenBracket) {
    parser.take();
    return { type: 'PropertyName', start, end, name: text };
  }
  const outer = parser.enter();
  const value = parseExpression(parser);
  parser.leave(outer, Kind.CloseBracket, "']'");
  return { type: 'ComputedKey', start, end: parser.end, value };
}

/** A call that was surely meant as a method: its body is in braces, or starts with a key, or is missing. */
function checkLookalike(parser: Parser): void {
  const { token, index } = parser;
  if (token.kind !== Kind.Identifier) return;
  if (startsAccessor(parser, index) && startsKey(parser, index + 1) && !parser.reading.isVersionOne)
    parser.fail(accessorKeyword(token.text));
  const { kind, partner } = parser.peek();
  if (token.flags & Flag.Spaced || kind !== Kind.OpenParen) return;
  if (!parser.reading.isLiberal && holdsAssignment(parser, partner + 1))
    parser.fail(braceBlock(), parser.tokenAt(partner + 1));
  if (token.text === 'constructor' || (isOverBlock(parser, index + 1) && !parser.names.has(token.text))) {
    parser.reporter.report(methodLookalike(token.text), token);
  }
}

function startsMethod(parser: Parser, index: number): boolean {
  const { kind, text, partner } = parser.tokenAt(index);
  if (kind === Kind.OpenBracket) return hasBody(parser, partner + 1);
  if (kind === Kind.Identifier || kind === Kind.Property)
    return hasBody(parser, index + 1) || (parser.reading.edition !== undefined && hasOwnLine(parser, index));
  const isFreeKeyword =
    KEYWORD_NAMES.has(text) || kind === Kind.Constant || (kind === Kind.Reserved && text !== 'function');
  return isFreeKeyword && hasBody(parser, index + 1);
}

/** In rew's editions, the body may be the rest of the line, or be missing. */
function hasOwnLine(parser: Parser, name: number): boolean {
  const { kind, partner } = parser.tokenAt(name + 1);
  if (kind !== Kind.OpenParen || parser.tokenAt(name).flags & Flag.Spaced) return false;
  const next = parser.tokenAt(partner + 1).kind;
  return next === Kind.Newline || next === Kind.Dedent || (parser.tokenAt(partner).flags & Flag.Spaced) !== 0;
}

/** `constructor(@name)` needs no body. */
function startsEmptyConstructor(parser: Parser): boolean {
  const { kind, partner } = parser.peek();
  if (!parser.atWord('constructor') || kind !== Kind.OpenParen) return false;
  const next = parser.tokenAt(partner + 1).kind;
  return (next === Kind.Newline || next === Kind.Dedent) && isBeyondCoffeeScript(parser);
}
