// CoffeeScript refuses these words, which leaves them free for the dialect.
import { constant, parens } from '../../tree/builders.js';
import { parseExpression } from '../expressions.js';
import { Precedence } from '../precedence.js';
import { reservedWord } from '../../diagnostics/catalog/syntax.js';
import { Kind } from '../../tokenizer/token.js';
import type { Expression } from '../../tree/nodes.js';
import { stringValue } from '../../tree/strings.js';
import { parseModuleName } from '../imports.js';
import { STARTS_ARGUMENT } from '../layout/kinds.js';
import type { Parser } from '../parser.js';
import { parseDeclaration, parseDeclarationList } from './declarations.js';
import { explainHabit } from './habits.js';
import { parseKeywordFunction } from './keyword-functions.js';

export function parseReserved(parser: Parser): Expression {
  const { text } = parser.token;
  const next = parser.peek().kind;
  if (text === 'function' && next !== Kind.Assign) return parseKeywordFunction(parser);
  const { isLiberal, edition } = parser.reading;
  const mayList = text === 'var' ? isLiberal : edition !== undefined && (text === 'const' || text === 'let');
  if (mayList && STARTS_ARGUMENT[next]) return parseDeclarationList(parser);
  if ((text === 'const' || text === 'let') && STARTS_ARGUMENT[next]) return parseDeclaration(parser);
  if (text === 'void' && edition) return parseVoid(parser);
  if (text === 'package' && (next === Kind.String || next === Kind.Identifier)) return parsePackage(parser);
  return parser.fail(explainHabit(parser) ?? reservedWord(text));
}

function parseVoid(parser: Parser): Expression {
  const keyword = parser.take();
  const operand = parseExpression(parser, Precedence.Word);
  return parens([operand, constant('undefined', keyword)], { start: keyword.start, end: operand.end });
}

function parsePackage(parser: Parser): Expression {
  const { start } = parser.take();
  let name = parser.at(Kind.String) ? stringValue(parseModuleName(parser)) : parser.take().text;
  while (parser.at(Kind.Prototype) || parser.at(Kind.Dot))
    name += parser.take().text + parser.expect(Kind.Property, 'a name').text;
  parser.features.add('Package');
  return { type: 'Package', start, end: parser.end, name };
}
