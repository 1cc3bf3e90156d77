// The opposite of a test, for `unless`, `until` and a `switch` with no subject.
import { GENERATED, parens, unary } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { checkNegation } from '../common/checks.js';
import { isComparisonChain, isEquality, opposite, writeComparisons } from './comparisons.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { writeMembership } from './membership.js';
import type { Place } from './precedence.js';

export function writeTest(emitter: Emitter, test: Tree.Expression, isNegated: boolean, place: Place): void {
  if (!isNegated) return writeExpression(emitter, test, place);
  if (!emitter.isVersionOne) checkNegation(emitter.job, test);
  if (test.type === 'Binary') return writeOpposite(emitter, test, place);
  const isDouble = isNot(test) && isNot(test.operand);
  writeExpression(emitter, isDouble ? test.operand : unary('!', test, GENERATED), place);
}

const isNot = (node: Tree.Expression): node is Tree.Unary => node.type === 'Unary' && node.operator === '!';

/** `!(node)` */
export function writeNot(emitter: Emitter, node: Tree.Expression, place: Place): void {
  writeExpression(emitter, unary('!', parens([node], GENERATED), GENERATED), place);
}

function writeOpposite(emitter: Emitter, node: Tree.Binary, place: Place): void {
  const { left } = node;
  if (node.operator === 'in') return writeMembership(emitter, node, !(emitter.isVersionOne && node.negated), place);
  if (isComparisonChain(node))
    return hasOnlyEqualities(node) ? writeComparisons(emitter, node, true) : writeNot(emitter, node, place);
  if (!isEquality(node)) return writeNot(emitter, node, place);
  // CoffeeScript 2.7 negates the `in` of `unless a in b is c` as well.
  const first =
    left.type === 'Binary' && left.operator === 'in' && !emitter.isVersionOne ? { ...left, negated: true } : left;
  writeExpression(emitter, { ...node, operator: opposite(node.operator), left: first }, place);
}

/** Whether a chain has no other operator, down to the start of its first operand. */
function hasOnlyEqualities(chain: Tree.Binary): boolean {
  let node: Tree.Expression = chain;
  while (node.type === 'Binary' && isEquality(node)) node = node.left;
  if (node.type === 'Unary')
    return node.operator === 'new' || (node.operator === 'do' && node.operand.type === 'Function');
  return node.type !== 'Binary' && node.type !== 'Update' && node.type !== 'Yield';
}
