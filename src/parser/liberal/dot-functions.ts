// `.name` and what follows it, as a function of the missing object.
import { CALLABLE, Kind } from '../../tokenizer/token.js';
import { block, func, identifier, parameter } from '../../tree/builders.js';
import type { Expression } from '../../tree/nodes.js';
import { parseLinks, parseMember } from '../chains.js';
import { parseOperators } from '../expressions.js';
import { Flag } from '../layout/flags.js';
import type { Parser } from '../parser.js';
import { Precedence } from '../precedence.js';

export function parseDotFunction(parser: Parser): Expression {
  if (parser.index === 0 || parser.previous.kind === Kind.Newline) parser.unexpected('an expression');
  const dot = parser.take();
  const name = parser.freshName('item');
  const first = parseMember(parser, dot.kind === Kind.SoakDot);
  const { start } = dot;
  const chain = parseLinks(parser, {
    type: 'Chain',
    start,
    end: first.end,
    head: identifier(name, dot),
    links: [first],
  });
  const value = parseOperators(parser, chain, Precedence.Pipe);
  const span = { start, end: parser.end };
  return func([parameter(identifier(name, dot))], block([value], span), true, span);
}

/** `f .name`, which CoffeeScript reads as `f.name`. */
export function passesDotFunction({ token, previous }: Parser): boolean {
  return (
    token.kind === Kind.Dot &&
    CALLABLE[previous.kind] === 1 &&
    (previous.flags & (Flag.Spaced | Flag.EndsLine)) === Flag.Spaced &&
    !(token.flags & (Flag.Spaced | Flag.EndsLine))
  );
}
