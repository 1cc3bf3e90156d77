// Prefix and postfix operators.
import { isOptional } from './modern/operators.js';
import { parens } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import type { Emitter } from './emitter.js';
import { writeExistence } from './existence.js';
import { writeExpression } from './expressions.js';
import { writeDo, writeNew } from './invocations.js';
import { close, Form, open, Place } from './precedence.js';
import { withoutParens } from '../common/shapes.js';
import { soakAsIf } from './soaks.js';
import { writeAwait } from './suspensions.js';

export function writeUnary(emitter: Emitter, node: Tree.Unary, place: Place): void {
  const { out } = emitter;
  const { operator, operand } = node;
  if (operator === 'new') return writeNew(emitter, node, place);
  if (operator === 'do') return writeDo(emitter, node);
  if (operator === '!' && operand.type === 'Existence') return writeExistence(emitter, operand, true, place);
  const isSign = operator === '+' || operator === '-';
  // JavaScript refuses a unary operator before `**`, and two signs would run together.
  const isLoose = isSign ? isOperator(operand) : operand.type === 'Binary' && operand.operator === '**';
  const value = isLoose ? parens([operand], operand) : operand;
  if (operator === 'await') return writeAwait(emitter, node, value, place);
  if (operator === 'delete') {
    const guarded = soakAsIf(emitter, node);
    if (guarded) return writeExpression(emitter, guarded, place);
    // `delete (a?.b)` deletes nothing.
    if (isOptional(emitter, withoutParens(operand))) {
      out.write('delete ', node.start);
      return writeExpression(emitter, withoutParens(operand), Place.Head);
    }
    if (emitter.scope.has(nameWrittenFor(emitter, operand))) emitter.refuse('a variable cannot be deleted', node);
  }

  const isOpen = open(out, Form.Operator, place);
  const isSpaced = operator.length > 1 || (isSign && operand.type === 'Unary' && operand.operator === operator);
  out.write(isSpaced ? `${operator} ` : operator, node.start);
  writeExpression(emitter, value, Place.Operand);
  close(out, isOpen);
}

function nameWrittenFor({ frame }: Emitter, node: Tree.Expression): string {
  const bare = withoutParens(node);
  if (bare.type === 'This') return frame.self;
  return bare.type === 'Identifier' ? bare.name : bare.type === 'Embedded' ? bare.code : '';
}

function isOperator(node: Tree.Expression): boolean {
  if (node.type !== 'Unary') return node.type === 'Binary' || node.type === 'Update' || node.type === 'Yield';
  return node.operator !== 'new' && !(node.operator === 'do' && node.operand.type === 'Function');
}

export function writeUpdate(emitter: Emitter, node: Tree.Update, place: Place): void {
  const { out } = emitter;
  const guarded = soakAsIf(emitter, node);
  if (guarded) return writeExpression(emitter, guarded, place);
  const isOpen = open(out, Form.Operator, place);
  if (node.prefix) out.write(node.operator, node.start);
  writeExpression(emitter, node.target, Place.Operand);
  if (!node.prefix) out.write(node.operator, node.start);
  close(out, isOpen);
}
