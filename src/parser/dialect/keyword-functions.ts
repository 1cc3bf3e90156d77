// `function name(parameters)` over a body, with its forms: `async`, `fn`, a method's path, and no name.
import { functionLookalike } from '../../diagnostics/catalog/habits.js';
import { braceBlock } from '../../diagnostics/catalog/syntax.js';
import { Kind, kindSet } from '../../tokenizer/token.js';
import { assign, chain, func } from '../../tree/builders.js';
import type { Expression, FunctionLiteral } from '../../tree/nodes.js';
import { parseMember } from '../chains.js';
import { parseFunctionBody, parseParameters } from '../functions.js';
import { Flag } from '../layout/flags.js';
import { CLOSES } from '../layout/kinds.js';
import type { Parser } from '../parser.js';
import { parseIdentifier } from '../primaries.js';
import { hasBody, isOverBlock } from './beyond-coffeescript.js';

const OPENS_EXPRESSION = kindSet(Kind.OpenParen, Kind.InterpolationStart);

/** At an identifier: whether it is the `async` or `fn` of a function. */
export function startsKeywordFunction(parser: Parser): boolean {
  const { text } = parser.token;
  if (text === 'fn') return startsShortFunction(parser, parser.index);
  if (text !== 'async') return false;
  const next = parser.peek();
  return next.kind === Kind.Reserved
    ? next.text === 'function'
    : next.text === 'fn' && startsShortFunction(parser, parser.index + 1);
}

/** `fn name(a)` is a call in CoffeeScript, so it declares a function only with a body under it. */
function startsShortFunction(parser: Parser, keywordIndex: number): boolean {
  if (!leadsStatement(parser) || parser.tokenAt(keywordIndex + 1).kind !== Kind.Identifier) return false;
  let index = keywordIndex + 2;
  while (parser.tokenAt(index).kind === Kind.Prototype || parser.tokenAt(index).kind === Kind.Dot) index += 2;
  if (hasBody(parser, index)) return true;
  if (isOverBlock(parser, index) && !parser.names.has('fn'))
    parser.reporter.report(functionLookalike(), parser.tokenAt(keywordIndex));
  return false;
}

/** Whether only `export`, `export default` or `pub` comes before this token in its statement. */
function leadsStatement({ tokens, statementStart, index }: Parser): boolean {
  if (index - statementStart > 2) return false;
  return tokens
    .slice(statementStart, index)
    .every(({ text }) => text === 'export' || text === 'default' || text === 'pub');
}

export function parseKeywordFunction(parser: Parser): Expression {
  const { start } = parser.token;
  // As in JavaScript, `(function name() ...)` is an expression.
  const declares = leadsStatement(parser) && !OPENS_EXPRESSION[parser.previous.kind];
  const isAsync = parser.eatWord('async');
  parser.take();
  const name = parser.at(Kind.Identifier) ? parseFunctionName(parser) : null;
  const literal = parseSignatureAndBody(parser, start, isAsync);
  if (!name) return literal;
  if (declares) parser.features.add('FunctionDeclaration');
  if (name.type !== 'Identifier') return assign(name, literal, literal);
  if (!declares) return { ...literal, name: name.name };
  return { type: 'FunctionDeclaration', start, end: literal.end, name, function: literal };
}

function parseFunctionName(parser: Parser): Expression {
  let name: Expression = parseIdentifier(parser);
  while (parser.at(Kind.Dot) || parser.at(Kind.Prototype)) {
    const { kind, start, end } = parser.take();
    if (kind === Kind.Prototype) name = chain(name, { type: 'Member', start, end, name: 'prototype', soak: false });
    name = chain(name, parseMember(parser, false));
  }
  return name;
}

/** `await` is a name in CoffeeScript 1, but not in the body of a function that says `async`. */
function markAwaits({ tokens, index }: Parser): void {
  let end = index;
  while (tokens[end].kind !== Kind.Newline && !CLOSES[tokens[end].kind]) end = Math.max(end, tokens[end].partner) + 1;
  for (const token of tokens.slice(index, end))
    if (token.kind === Kind.Identifier && token.text === 'await') token.kind = Kind.Await;
}

export function parseSignatureAndBody(parser: Parser, start: number, isAsync: boolean): FunctionLiteral {
  if (!parser.at(Kind.OpenParen) && !parser.at(Kind.Indent))
    parser.unexpected("the function's parameters in parentheses");
  const parameters = parseParameters(parser);
  if (parser.at(Kind.OpenBrace) && parser.previous.flags & Flag.Spaced) parser.fail(braceBlock());
  const bound = parser.at(Kind.Arrow) && parser.take().text === '=>';
  if (isAsync && parser.reading.isVersionOne) markAwaits(parser);
  const body = parseFunctionBody(parser);
  return { ...func(parameters, body, bound, { start, end: parser.end }), async: isAsync };
}
