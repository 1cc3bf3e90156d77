// The phantom expander marks `make(a) x = v`; only the parser can tell where `v` ends.
import { Kind } from '../../tokenizer/token.js';
import { assign, call, parens, unary } from '../../tree/builders.js';
import type { Expression } from '../../tree/nodes.js';
import { parseExplicitArguments } from '../arguments.js';
import { checkTarget, parseAssignedValue } from '../assignments.js';
import { parseChain } from '../chains.js';
import type { Parser } from '../parser.js';
import { declare } from './declarations.js';

export function parseDeclarator(parser: Parser): Expression {
  const marker = parser.take();
  if (!parser.at(Kind.OpenParen)) parser.unexpected("'('");
  const [builder, ...args] = parseExplicitArguments(parser);
  if (!builder) parser.unexpected("the declarator's function");
  const target = checkTarget(parser, parseChain(parser), true);
  const isConstant = parser.eat(Kind.ConstAssign);
  if (isConstant || parser.eat(Kind.Assign)) args.unshift(parseAssignedValue(parser));
  const span = { start: marker.start, end: parser.end };
  const built = call(
    builder.type === 'Identifier' || builder.type === 'Chain' ? builder : parens([builder], builder),
    args,
    span,
  );
  const value = marker.text === 'new' ? unary('new', built, span) : built;
  return isConstant ? declare(parser, 'const', span.start, target, value) : assign(target, value, span);
}
