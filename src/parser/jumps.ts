// Keywords that leave or suspend the running code. Each takes its value from the same line, or an indented object.
import { Kind } from '../tokenizer/token.js';
import type { Expression, Jump, Return } from '../tree/nodes.js';
import { parseMaybeIndented } from './blocks.js';
import { parseExpression, parseValue } from './expressions.js';
import { startsKey, startsOperand } from './implicit.js';
import type { Parser } from './parser.js';
import { Precedence } from './precedence.js';

function startsIndentedObject(parser: Parser): boolean {
  return parser.at(Kind.Indent) && (parser.peek().kind === Kind.OpenBrace || startsKey(parser, parser.index + 1));
}

/** The operand of a keyword, which takes in the operators tighter than `floor`. */
export function parseKeywordValue(parser: Parser, floor = Precedence.PostfixLoop): Expression {
  return startsIndentedObject(parser) ? parseMaybeIndented(parser, parseExpression) : parseExpression(parser, floor);
}

function parseOptionalValue(parser: Parser): Expression | null {
  const startsJump = parser.at(Kind.Return) || parser.at(Kind.Jump);
  return startsOperand(parser) || startsJump || startsIndentedObject(parser) ? parseKeywordValue(parser) : null;
}

export function parseReturn(parser: Parser, marker: Return['marker'] = null, start = parser.token.start): Return {
  parser.take();
  const value = parseOptionalValue(parser);
  return { type: 'Return', start, end: parser.end, value, marker };
}

export function parseJump(parser: Parser): Jump {
  const { start, end, text } = parser.take();
  parser.features.add('Jump');
  return { type: 'Jump', start, end, keyword: text as Jump['keyword'] };
}

export function parseThrow(parser: Parser): Expression {
  const { start } = parser.take();
  const value = parseKeywordValue(parser);
  return { type: 'Throw', start, end: value.end, value };
}

export function parseYield(parser: Parser): Expression {
  const { start } = parser.take();
  if (parser.at(Kind.Return)) return parseReturn(parser, 'yield', start);
  const delegate = parser.eatWord('from');
  const value = delegate ? parseValue(parser) : parseOptionalValue(parser);
  return { type: 'Yield', start, end: parser.end, value, delegate };
}

export function parseAwait(parser: Parser): Expression {
  const { start } = parser.take();
  parser.features.add('Await');
  if (parser.at(Kind.Return)) return parseReturn(parser, 'await', start);
  const operand = parseKeywordValue(parser, Precedence.Word);
  return { type: 'Unary', start, end: operand.end, operator: 'await', operand };
}
