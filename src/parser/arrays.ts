// Arrays and ranges, which start alike: `[a...]` spreads and `[a...b]` counts.
import { Kind } from '../tokenizer/token.js';
import type { Expression } from '../tree/nodes.js';
import { parseArgument, parseSpreadAfter } from './arguments.js';
import { parseExpression } from './expressions.js';
import { startsValue } from './implicit.js';
import { parseList } from './lists.js';
import type { Parser } from './parser.js';

export function parseArray(parser: Parser): Expression {
  const { start } = parser.token;
  const firstIndex = parser.index + 1;
  let isRange = false;

  const parseElement = (): Expression => {
    if (parser.at(Kind.Comma)) return { type: 'Hole', start: parser.token.start, end: parser.token.start };
    if (parser.index !== firstIndex || parser.at(Kind.Ellipsis)) return parseArgument(parser);
    const from = parseExpression(parser);
    isRange = parser.at(Kind.Dots) || (parser.at(Kind.Ellipsis) && startsValue(parser, parser.index + 1));
    if (!isRange) return parseSpreadAfter(parser, from);
    const exclusive = parser.take().kind === Kind.Ellipsis;
    const to = parseExpression(parser);
    if (!parser.at(Kind.CloseBracket)) parser.unexpected("']' after the range");
    return { type: 'Range', start, end: parser.token.end, from, to, exclusive };
  };

  const elements = parseList(parser, parseElement);
  return isRange ? elements[0] : { type: 'Array', start, end: parser.end, elements };
}
