// A class's body is an ordinary block. Its members are the properties of the implicit objects in it.
import { readAsCoffeeScript } from '../diagnostics/catalog/opt-ins.js';
import { Kind } from '../tokenizer/token.js';
import { assign } from '../tree/builders.js';
import type { ClassLiteral, Expression } from '../tree/nodes.js';
import { checkTarget } from './assignments.js';
import { parseHeader, parseOptionalBlock } from './blocks.js';
import { parseChain } from './chains.js';
import { parseDecoratedMember } from './dialect/decorators.js';
import { isFieldAssignment } from './editions/classes.js';
import { parseValue } from './expressions.js';
import { STARTS_ARGUMENT } from './layout/kinds.js';
import type { Parser } from './parser.js';

export function parseClass(parser: Parser): Expression {
  const { start } = parser.take();
  parser.features.add('Class');
  const name = STARTS_ARGUMENT[parser.token.kind] ? checkTarget(parser, parseHeader(parser, parseChain), false) : null;
  if (parser.token.text === '<' && parser.token.start === name?.end) {
    parser.reporter.report(readAsCoffeeScript('<', 'TYPES'), parser.token);
  }
  const parent = parser.eat(Kind.Extends) ? parseHeader(parser, parseValue) : null;
  if (parser.implicit && !parser.at(Kind.Indent)) parser.implicit.heldOpen = true;
  const body = parseOptionalBlock(parser, parseDecoratedMember);
  if (body.body.some(isFieldAssignment)) parser.features.add('AssignInClass');
  const literal: ClassLiteral = { type: 'Class', start, end: parser.end, name, parent, body };
  // A slice is no name, but it can be assigned to.
  const isSliced = name?.type === 'Chain' && name.links.at(-1)?.type === 'Slice';
  return isSliced ? assign(name, { ...literal, name: null }, literal) : literal;
}
