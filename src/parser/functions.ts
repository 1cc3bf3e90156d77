// Arrow functions and their parameters. Parentheses hold parameters if an arrow follows them.
import { Kind } from '../tokenizer/token.js';
import { block, func } from '../tree/builders.js';
import type { Block, Expression, FunctionLiteral, Parameter } from '../tree/nodes.js';
import { parseArray } from './arrays.js';
import { checkTarget } from './assignments.js';
import { parseOptionalBlock } from './blocks.js';
import { parseOptInParameter } from './dialect/parameters.js';
import { parseExpression } from './expressions.js';
import { CLOSES } from './layout/kinds.js';
import { parseList } from './lists.js';
import { parseObject } from './objects.js';
import type { Parser } from './parser.js';
import { parseAt, parseIdentifier } from './primaries.js';

export function startsFunction(parser: Parser, index: number): boolean {
  const { kind, partner } = parser.tokenAt(index);
  return (kind === Kind.OpenParen ? parser.tokenAt(partner + 1).kind : kind) === Kind.Arrow;
}

export function parseFunction(parser: Parser): FunctionLiteral {
  const { start } = parser.token;
  const parameters = parseParameters(parser);
  const bound = parser.expect(Kind.Arrow, "'->'").text === '=>';
  const body = parseFunctionBody(parser);
  return func(parameters, body, bound, { start, end: parser.end });
}

export const startsAsyncArrow = (parser: Parser): boolean =>
  parser.atWord('async') && startsFunction(parser, parser.index + 1);

export function parseAsyncArrow(parser: Parser): FunctionLiteral {
  const { start } = parser.take();
  return { ...parseFunction(parser), start, async: true };
}

/** A block; or, where layout could make none, as in an array or an `if`'s condition, one statement. */
export function parseFunctionBody(parser: Parser): Block {
  const { kind } = parser.token;
  if (kind === Kind.Indent || kind === Kind.Newline || CLOSES[kind]) return parseOptionalBlock(parser);
  const statement = parseExpression(parser);
  return block([statement], statement);
}

export const parseParameters = (parser: Parser): Parameter[] =>
  parser.at(Kind.OpenParen)
    ? parseList(parser, parser.optIns.size > 0 ? parseOptInParameter : parseParameter, [], true)
    : [];

export function parseParameter(parser: Parser): Parameter {
  const { start, end } = parser.token;
  let rest = parser.eat(Kind.Ellipsis);
  const { kind } = parser.token;
  if (rest && (kind === Kind.Comma || kind === Kind.Newline || kind === Kind.Indent || CLOSES[kind])) {
    return { type: 'Parameter', start, end, target: { type: 'Expansion', start, end }, fallback: null, rest: false };
  }
  const target = parseBinding(parser, "a parameter's name");
  rest ||= parser.eat(Kind.Ellipsis);
  const fallback = !rest && parser.eat(Kind.Assign) ? parseExpression(parser) : null;
  return { type: 'Parameter', start, end: parser.end, target, fallback, rest };
}

/** A name, `@name` or a pattern, as a parameter or a loop has. */
export function parseBinding(parser: Parser, what: string): Expression {
  const { kind } = parser.token;
  if (kind === Kind.OpenBrace) return parseObject(parser);
  const target =
    kind === Kind.At ? parseAt(parser) : kind === Kind.OpenBracket ? parseArray(parser) : parseIdentifier(parser, what);
  return checkTarget(parser, target, true);
}
