// Operators, by precedence climbing. Postfix `if`, `for` and `while` are the loosest of them.
import { asInRust, parseChoice } from './editions/rust-operators.js';
import {
  nestedTooDeeply,
  NESTING_LIMIT,
  OPERATOR_LIMIT,
  ternaryLookalike,
  tooManyOperators,
} from '../diagnostics/catalog/syntax.js';
import { Kind, kindSet } from '../tokenizer/token.js';
import { call, parens } from '../tree/builders.js';
import type { Binary, Call, Expression } from '../tree/nodes.js';
import { parsePostfixIf } from './conditionals.js';
import { isExtractOperator, parseExtract } from './dialect/extract.js';
import { endsImplicit, insideImplicitCall } from './implicit.js';
import { Flag } from './layout/flags.js';
import { CLOSES } from './layout/kinds.js';
import { parsePostfixLoop } from './loops.js';
import { parseOperand } from './operands.js';
import type { Parser } from './parser.js';
import { Precedence, PRECEDENCE_OF, symbolFor } from './precedence.js';

const ENDS_MIDDLE = kindSet(Kind.Colon, Kind.Comma, Kind.Newline, Kind.Indent, Kind.Coalesce, Kind.If, Kind.For);

/** Parses an operand and every operator after it that binds tighter than `floor`. */
export function parseExpression(parser: Parser, floor = Precedence.None): Expression {
  if (++parser.depth > NESTING_LIMIT) parser.fail(nestedTooDeeply());
  const expression = parseOperators(parser, parseOperand(parser), floor);
  parser.depth--;
  return expression;
}

export function parseOperators(parser: Parser, left: Expression, floor: Precedence): Expression {
  for (let count = 0; ; count++) {
    const precedence: Precedence = PRECEDENCE_OF[parser.token.kind];
    if (precedence === Precedence.None) break;
    if (count > OPERATOR_LIMIT) parser.fail(tooManyOperators());
    if (precedence <= Precedence.PostfixLoop) {
      // `return` and `break` have no value, so `x = break for ...` can only mean `x = (break for ...)`.
      if (precedence <= floor && left.type !== 'Return' && left.type !== 'Jump') break;
      if ((parser.at(Kind.If) && parser.token.flags & Flag.HasBlock) || endsImplicit(parser)) break;
      left = parser.at(Kind.If) ? parsePostfixIf(parser, left) : parsePostfixLoop(parser, left);
    } else if (precedence <= floor) break;
    else if (precedence === Precedence.Existence) {
      left = { type: 'Existence', start: left.start, end: parser.take().end, operand: left };
    } else if (precedence !== Precedence.Pipe) left = parseBinary(parser, left, precedence);
    else if (isExtractOperator(parser.token) && !parser.startsContinuation) left = parseExtract(parser, left);
    else if (insideImplicitCall(parser)) break;
    else left = isExtractOperator(parser.token) ? parseExtract(parser, left) : parsePipe(parser, left);
  }
  return left;
}

/** What follows `=`, `return` and their like: everything but a postfix `if` or loop. */
export const parseValue = (parser: Parser): Expression => parseExpression(parser, Precedence.PostfixLoop);

function parseBinary(parser: Parser, left: Expression, precedence: Precedence): Expression {
  const isRust = parser.reading.edition === 'rust';
  if (isRust && parser.token.text === '?') return parseChoice(parser, left);
  const operator = parser.take();
  const colon = operator.text === '?' ? spacedColonAhead(parser) : Infinity;
  const right = parseExpression(parser, precedence === Precedence.Power ? Precedence.Sign : precedence);
  if (parser.index > colon) parser.reporter.report(ternaryLookalike(), operator);
  const negated = (operator.flags & Flag.Negated) !== 0;
  const binary: Binary = {
    type: 'Binary',
    start: left.start,
    end: right.end,
    operator: symbolFor(operator.text),
    negated,
    left,
    right,
  };
  return isRust ? asInRust(binary, operator.text) : binary;
}

/** The index of the ` :` that the code from here runs into, as the middle of a conditional in C does, or infinity. */
function spacedColonAhead({ tokens, index }: Parser): number {
  while (!ENDS_MIDDLE[tokens[index].kind] && !CLOSES[tokens[index].kind])
    index = Math.max(index, tokens[index].partner) + 1;
  return tokens[index].kind === Kind.Colon && tokens[index - 1].flags & Flag.Spaced ? index : Infinity;
}

function parsePipe(parser: Parser, argument: Expression): Expression {
  parser.take();
  const callee = parseExpression(parser, Precedence.Pipe);
  const isPlain = callee.type === 'Identifier' || callee.type === 'Chain';
  const piped = call(isPlain ? callee : parens([callee], callee), [argument], callee);
  (piped.links[piped.links.length - 1] as Call).piped = true;
  parser.features.add('Pipe');
  return { ...piped, start: argument.start };
}
