// An assignment takes the nearest operand as its target, whatever came before: `a + b = c` is `a + (b = c)`.
import { badTarget } from '../diagnostics/catalog/syntax.js';
import { Kind } from '../tokenizer/token.js';
import { binary } from '../tree/builders.js';
import type { Expression } from '../tree/nodes.js';
import { parseMaybeIndented } from './blocks.js';
import { parseConstAssignment } from './dialect/declarations.js';
import { parseExpression, parseValue } from './expressions.js';
import type { Parser } from './parser.js';
import { symbolFor } from './precedence.js';

/** The assignment to `target`, or its `++` or `--`, if one follows. */
export function parseAssignment(parser: Parser, target: Expression): Expression {
  const { kind, text, end } = parser.token;
  if (kind === Kind.ConstAssign) return parseConstAssignment(parser, target);
  if (kind === Kind.Extends && parser.reading.isVersionOne) return parseExtends(parser, target);
  if (kind !== Kind.Assign && kind !== Kind.CompoundAssign && kind !== Kind.Update) return target;
  checkTarget(parser, target, kind === Kind.Assign);
  parser.take();
  const { start } = target;
  if (kind === Kind.Update)
    return { type: 'Update', start, end, operator: text === '++' ? '++' : '--', prefix: false, target };
  // After `+=` and its kin, CoffeeScript takes a semicolon for a line break.
  if (kind === Kind.CompoundAssign && parser.token.text === ';') parser.take();
  const value = parseAssignedValue(parser);
  return { type: 'Assign', start, end: value.end, operator: symbolFor(text), target, value };
}

/** CoffeeScript 1's `Child extends Parent`, outside a class's head. */
function parseExtends(parser: Parser, child: Expression): Expression {
  checkTarget(parser, child, false);
  parser.take();
  const parent = parseValue(parser);
  return binary('extends', child, parent, { start: child.start, end: parent.end });
}

/** What follows `=`: on the same line, on the next, or indented. */
export function parseAssignedValue(parser: Parser): Expression {
  if (parser.at(Kind.Indent)) return parseMaybeIndented(parser, parseExpression);
  if (parser.at(Kind.Newline) && (!parser.token.text || parser.reading.isVersionOne)) parser.take();
  return parseValue(parser);
}

export function checkTarget(parser: Parser, target: Expression, allowsPattern: boolean): Expression {
  const reason = whyUnassignable(target, allowsPattern);
  return reason ? parser.fail(badTarget(reason), target) : target;
}

function whyUnassignable(target: Expression, allowsPattern: boolean): string | undefined {
  switch (target.type) {
    case 'Identifier':
      return target.name === 'arguments' || target.name === 'eval' ? `'${target.name}'` : undefined;
    case 'Chain': {
      const { type } = target.links[target.links.length - 1];
      return type === 'Call' || type === 'Tag' ? 'the result of a call' : undefined;
    }
    case 'Array':
    case 'Object':
      return allowsPattern ? undefined : 'a pattern with this operator';
    case 'Constant':
    case 'This':
      return 'a keyword';
    default:
      return 'this expression';
  }
}
