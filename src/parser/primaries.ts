// The heads of chains: names, literals and whatever has brackets around it.
import { badMeta } from '../diagnostics/catalog/syntax.js';
import { Kind } from '../tokenizer/token.js';
import { call, constant, embedded, unary } from '../tree/builders.js';
import type { Constant, Expression, Identifier, NumberLiteral } from '../tree/nodes.js';
import { parseArray } from './arrays.js';
import { parseEnclosed } from './blocks.js';
import { parseMember } from './chains.js';
import { parseFunction } from './functions.js';
import { parseElement } from './jsx.js';
import { Flag } from './layout/flags.js';
import { parseObject } from './objects.js';
import type { Parser } from './parser.js';
import { parseRegex } from './regexes.js';
import { parseString } from './strings.js';

const CONSTANTS: Record<string, Constant['value'] | undefined> = { yes: 'true', on: 'true', no: 'false', off: 'false' };

export function parsePrimary(parser: Parser): Expression {
  const { token } = parser;
  const { start, end, text } = token;
  switch (token.kind) {
    case Kind.Identifier:
      return parseIdentifier(parser);
    case Kind.At:
      return parseAt(parser);
    case Kind.Number:
      return parseNumber(parser);
    case Kind.String:
    case Kind.StringStart:
      return parseString(parser);
    case Kind.Constant:
      return constant(CONSTANTS[text] ?? (text as Constant['value']), parser.take());
    case Kind.OpenParen:
      return parseParens(parser);
    case Kind.OpenBracket:
      return parseArray(parser);
    case Kind.OpenBrace:
      return parseObject(parser);
    case Kind.Regex:
    case Kind.RegexStart:
      return parseRegex(parser);
    case Kind.JsxStart:
      return parseElement(parser);
    case Kind.Embedded:
      parser.features.add('Embedded');
      return embedded(embeddedCode(text), parser.take());
    case Kind.This:
    case Kind.Super:
      return { type: parser.take().kind === Kind.This ? 'This' : 'Super', start, end };
    case Kind.Do:
      return parseDo(parser);
    case Kind.Import:
    case Kind.Unary:
      return parseMeta(parser);
    default:
      return parser.unexpected('an expression');
  }
}

export function parseIdentifier(parser: Parser, what = 'a name'): Identifier {
  const { start, end, text } = parser.expect(Kind.Identifier, what);
  parser.names.add(text);
  return { type: 'Identifier', start, end, name: text };
}

export function parseNumber(parser: Parser): NumberLiteral {
  const { start, end, text } = parser.take();
  return { type: 'Number', start, end, text };
}

/** `@` or `@name` */
export function parseAt(parser: Parser): Expression {
  const { start, end, flags } = parser.take();
  const head: Expression = { type: 'This', start, end };
  if (flags & Flag.Spaced || !parser.at(Kind.Property)) return head;
  const links = [parseMember(parser, false)];
  return { type: 'Chain', start, end: parser.end, head, links };
}

function parseParens(parser: Parser): Expression {
  if (parser.token.partner === parser.index + 1) {
    parser.take();
    parser.unexpected("an expression, or '->' after the empty parentheses");
  }
  const body = parseEnclosed(parser);
  return { type: 'Parens', start: body.start, end: body.end, body };
}

/** `do ->` and `do super` are calls, so that what follows applies to their result. */
function parseDo(parser: Parser): Expression {
  const { start } = parser.take();
  if (!parser.at(Kind.Super)) return unary('do', parseFunction(parser), { start, end: parser.end });
  const head = parsePrimary(parser);
  return call(head, [], head);
}

function parseMeta(parser: Parser): Expression {
  const { start, end, text } = parser.token;
  if (text !== 'import' && text !== 'new') parser.unexpected('an expression');
  parser.take();
  parser.features.add('Meta');
  if (text === 'import' && parser.at(Kind.OpenParen)) return { type: 'Meta', start, end, name: 'import' };
  parser.expect(Kind.Dot, "'.'");
  const member = parseMember(parser, false);
  const name = text === 'new' ? 'new.target' : 'import.meta';
  if (`${text}.${member.name}` !== name) parser.fail(badMeta(text, name), member);
  return { type: 'Meta', start, end: member.end, name };
}

/** Before a backtick or the end, backslashes escape each other; elsewhere they are the JavaScript's own. */
function embeddedCode(text: string): string {
  const fence = text.startsWith('```') ? 3 : 1;
  return text
    .slice(fence, -fence)
    .replace(
      /(\\+)(`|$)/g,
      (_, slashes: string, tick: string) => '\\'.repeat((slashes.length + 1 - tick.length) >> 1) + tick,
    );
}
