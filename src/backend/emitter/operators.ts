// Binary operators.
import { tightened, writeCondition, writeNullish } from './modern/operators.js';
import { binary } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { writeList } from './blocks.js';
import { isComparisonChain, spell, writeComparisons } from './comparisons.js';
import type { Emitter } from './emitter.js';
import { writeFallback } from './existence.js';
import { writeExpression } from './expressions.js';
import { writeMembership } from './membership.js';
import { writeNot } from './negation.js';
import { grouped, writeEnclosed } from './parens.js';
import { close, Form, open, Place } from './precedence.js';
import { isRepeatable } from './temporaries.js';

export function writeBinary(emitter: Emitter, node: Tree.Binary, place: Place): void {
  const { out } = emitter;
  const { operator, left, right } = node;
  if (operator === 'in') return writeMembership(emitter, node, node.negated, place);
  if (node.negated) return writeNot(emitter, { ...node, negated: false }, place);
  if (operator === '?' && emitter.isModern && writeNullish(emitter, node, place)) return;
  if (operator === '?') return writeFallback(emitter, node, place);
  if (operator === '//') return writeFloorDivision(emitter, node);
  if (operator === '%%') return writeCallOf(emitter, emitter.helper('modulo'), node);
  if (emitter.isVersionOne && operator === '**') return writeCallOf(emitter, 'Math.pow', node);
  if (operator === 'extends') return writeCallOf(emitter, emitter.helper('extend'), node);
  if (isComparisonChain(node)) return writeComparisons(emitter, node, false);

  const isOpen = open(out, Form.Operator, place);
  const isCondition = emitter.isModern && (operator === '&&' || operator === '||');
  if (isCondition) writeCondition(emitter, left, operator);
  else if (operator === '**' && startsWithUnary(left)) writeEnclosed(emitter, left);
  else writeExpression(emitter, emitter.isModern ? tightened(left, operator) : left, Place.Operand);
  out.write(spell(operator), node.start);
  if (isCondition) writeCondition(emitter, right, operator);
  else writeExpression(emitter, emitter.isModern ? tightened(right, operator) : right, Place.Operand);
  close(out, isOpen);
}

/** JavaScript refuses a unary operator before `**`, and `undefined` is `void 0`. */
const startsWithUnary = (node: Tree.Expression): boolean =>
  node.type === 'Unary' || (node.type === 'Constant' && node.value === 'undefined');

function writeFloorDivision(emitter: Emitter, node: Tree.Binary): void {
  const { left, right } = node;
  emitter.out.write('Math.floor(', node.start);
  writeBinary(emitter, binary('/', left, isRepeatable(right) ? right : grouped(right), node), Place.Item);
  emitter.out.write(')');
}

function writeCallOf(emitter: Emitter, callee: string, node: Tree.Binary): void {
  emitter.out.write(`${callee}(`, node.start);
  writeList(emitter, [node.left, node.right]);
  emitter.out.write(')');
}
