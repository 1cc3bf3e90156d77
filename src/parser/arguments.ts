import { Kind } from '../tokenizer/token.js';
import type { Expression } from '../tree/nodes.js';
import { parseExpression } from './expressions.js';
import { startsOperand, startsValue } from './implicit.js';
import { Flag } from './layout/flags.js';
import { CLOSES } from './layout/kinds.js';
import { parseList } from './lists.js';
import type { Implicit, Parser } from './parser.js';

export const parseExplicitArguments = (parser: Parser): Expression[] => parseList(parser, parseArgument);

/** Arguments without parentheses go on for as long as commas part them. */
export function parseImplicitArguments(parser: Parser): Expression[] {
  const args: Expression[] = [];
  const call = parser.beginImplicit(true, false);
  do {
    if (parser.eat(Kind.Newline)) {
      parser.noteLineEnd();
      call.heldOpen = false;
    }
    if (CLOSES[parser.token.kind]) break;
    if (parser.at(Kind.Indent)) parseList(parser, parseArgument, args);
    else args.push(parseArgument(parser));
  } while (parser.eat(Kind.Comma) || goesOnWithoutComma(parser, call));
  parser.implicit = call.outer;
  parser.implicitCallEnd = parser.index;
  return args;
}

/** An object may have taken the comma, and a class without a body leaves the next block to the call. */
function goesOnWithoutComma(parser: Parser, call: Implicit): boolean {
  if (parser.at(Kind.Newline)) return parser.previous.kind === Kind.Comma && !parser.reading.edition;
  if (!parser.at(Kind.Indent) || !call.heldOpen || parser.reading.isLiberal) return false;
  call.heldOpen = false;
  return true;
}

/** An expression, with `...` before it or after it, or `...` alone. */
export function parseArgument(parser: Parser): Expression {
  if (!parser.at(Kind.Ellipsis)) return parseSpreadAfter(parser, parseExpression(parser));
  const { start, end } = parser.take();
  if (!startsValue(parser, parser.index)) return { type: 'Expansion', start, end };
  const value = parseExpression(parser);
  return { type: 'Spread', start, end: value.end, value };
}

export function parseSpreadAfter(parser: Parser, value: Expression): Expression {
  // In `a[f b...c]` the dots belong to the slice, and since version 2 in `a[f b...]` too.
  if (!parser.at(Kind.Ellipsis)) return value;
  if (
    parser.token.flags & Flag.AfterIndexStart &&
    !(parser.reading.isVersionOne && !startsOperand(parser, parser.index + 1))
  )
    return value;
  return { type: 'Spread', start: value.start, end: parser.take().end, value };
}
