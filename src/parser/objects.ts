// Objects, with braces and without. One without goes on for as long as a key follows each comma, and, if its first key
// began a line, each line.
import { badDeclaration, braceBlock } from '../diagnostics/catalog/syntax.js';
import { Kind } from '../tokenizer/token.js';
import type { Expression, Key, ObjectLiteral, Property, Shorthand, Spread } from '../tree/nodes.js';
import { parseMaybeIndented } from './blocks.js';
import { parseChain } from './chains.js';
import { parseObjectMethod } from './dialect/methods.js';
import { parseExpression } from './expressions.js';
import { startsKey } from './implicit.js';
import { Flag } from './layout/flags.js';
import { parseList } from './lists.js';
import type { Implicit, Parser } from './parser.js';
import { parseNumber } from './primaries.js';
import { parseString } from './strings.js';

export function parseObject(parser: Parser): ObjectLiteral {
  const { start } = parser.token;
  const before = parser.previous;
  const properties = parseList(parser, parseMemberInBraces, [], true);
  // `=> { a = 1 }` parses, but only a pattern may have a default. As an error here, it is read again as a block.
  if (
    before.flags & Flag.Inline &&
    !parser.at(Kind.Assign) &&
    !parser.at(Kind.ConstAssign) &&
    properties.some(hasDefault)
  )
    parser.fail(braceBlock(), { start, end: start + 1 });
  return { type: 'Object', start, end: parser.end, properties, implicit: false };
}

const hasDefault = (item: Property | Shorthand | Spread): boolean =>
  item.type === 'Shorthand' && item.fallback !== null;

export function parseImplicitObject(parser: Parser): ObjectLiteral {
  const { start } = parser.token;
  const { kind, flags } = parser.previous;
  const startsLine = parser.index === 0 || kind === Kind.Newline || kind === Kind.Indent || parser.startsContinuation;
  const object = parser.beginImplicit(false, startsLine);
  const properties: Property[] = [];
  do properties.push(parseProperty(parser));
  while (takeSeparator(parser, object, (flags & Flag.BeforeContinuation) !== 0));
  // In CoffeeScript 1 an empty block is part of the object, as before a closing bracket that is indented further.
  if (parser.reading.isVersionOne && parser.at(Kind.Indent) && parser.token.partner === parser.index + 1)
    parser.moveTo(parser.index + 2);
  parser.implicit = object.outer;
  parser.implicitObjectEnd = parser.index;
  return { type: 'Object', start, end: properties[properties.length - 1].end, properties, implicit: true };
}

/** Takes what parts this property from the next, if the object goes on. */
function takeSeparator(parser: Parser, object: Implicit, onContinuationLine: boolean): boolean {
  let next = parser.index + 1;
  if (parser.at(Kind.Comma)) {
    const { kind, flags } = parser.tokenAt(next);
    if (kind === Kind.Newline) next++;
    if (kind === Kind.Dedent || (onContinuationLine && flags & Flag.EndsContinuation && startsKey(parser, next))) {
      // The comma is the object's own last one.
      parser.take();
      return false;
    }
  } else if (parser.at(Kind.Newline)) {
    const endsInnerOne =
      parser.implicitCallEnd === parser.index || (parser.implicitObjectEnd === parser.index && !parser.reading.edition);
    const leavesObject = parser.token.flags & Flag.EndsContinuation && !endsInnerOne;
    // An inner object may have taken the comma.
    const followsComma = parser.previous.kind === Kind.Comma && !parser.reading.edition;
    if ((!object.startsLine && !followsComma) || (onContinuationLine && leavesObject)) return false;
  } else return false;

  if (!startsKey(parser, next)) return false;
  parser.moveTo(next);
  if (parser.previous.kind === Kind.Newline) parser.noteLineEnd();
  return true;
}

function parseProperty(parser: Parser): Property {
  const { start } = parser.token;
  const isStatic = parser.eat(Kind.At);
  const key = parseKey(parser);
  const colon = parser.expect(Kind.Colon, "':'");
  const value = parseMaybeIndented(parser, parseExpression);
  // `x: T := v`
  if (value.type === 'Declaration' && value.start === value.target.start) parser.fail(badDeclaration(), value);
  const property: Property = { type: 'Property', start, end: value.end, key, static: isStatic, value };
  // The eraser of types leaves a field's `=` in place of the colon.
  if (colon.text === '=') property.field = true;
  return property;
}

function parseKey(parser: Parser): Key {
  const { kind, start, end, text } = parser.token;
  if (kind === Kind.Number) return parseNumber(parser);
  if (parser.eat(Kind.Property) || parser.eat(Kind.Identifier)) return { type: 'PropertyName', start, end, name: text };
  if (kind !== Kind.OpenBracket) return parseString(parser);
  const outer = parser.enter();
  const value = parseExpression(parser);
  parser.leave(outer, Kind.CloseBracket, "']'");
  return { type: 'ComputedKey', start, end: parser.end, value };
}

function parseMemberInBraces(parser: Parser): Property | Shorthand | Spread {
  if (startsKey(parser, parser.index)) return parseProperty(parser);
  const method = parser.reading.isLiberal && parseObjectMethod(parser);
  if (method) return method;
  const { index } = parser;
  const { start } = parser.token;
  const leadingDots = parser.eat(Kind.Ellipsis);
  const value = leadingDots ? parseExpression(parser) : parseChain(parser);
  if (leadingDots || parser.eat(Kind.Ellipsis)) return { type: 'Spread', start, end: parser.end, value };

  const name = asShorthand(value);
  if (!name) {
    parser.moveTo(index);
    return parser.unexpected("a property, such as 'key: value'");
  }
  const canDefault = name.type === 'Identifier' || name.type === 'Chain';
  const fallback = canDefault && parser.eat(Kind.Assign) ? parseMaybeIndented(parser, parseExpression) : null;
  return { type: 'Shorthand', start, end: parser.end, value: name, fallback };
}

function asShorthand(value: Expression): Shorthand['value'] | undefined {
  switch (value.type) {
    case 'Identifier':
    case 'String':
    case 'Template':
    case 'Number':
      return value;
    case 'Chain':
      return value.head.type === 'This' && value.links.length === 1 && value.links[0].type === 'Member'
        ? value
        : undefined;
    case 'Array':
      if (value.elements.length !== 1) return undefined;
      return { type: 'ComputedKey', start: value.start, end: value.end, value: value.elements[0] };
    default:
      return undefined;
  }
}
