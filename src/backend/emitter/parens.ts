// The user's parentheses stay, unless it is plain that nothing needs them.
import { writeUnenclosed } from './modern/operators.js';
import { block, GENERATED, parens } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { Place } from './precedence.js';
import { isAtomic, isCall, isLeaf } from '../common/shapes.js';

export function writeParens(emitter: Emitter, node: Tree.Parens, place: Place): void {
  const { body } = node.body;
  const inner = body.length === 1 ? body[0] : node.body;
  if (isAtomic(inner)) return writeExpression(emitter, inner, place);
  if (emitter.isModern && writeUnenclosed(emitter, inner, place)) return;
  const isBare = place < Place.Test ? standsAlone(inner) : place === Place.Test && isShort(inner);
  if (isBare) writeExpression(emitter, inner, Place.Enclosed);
  else writeEnclosed(emitter, inner, node.start);
}

/** Parentheses that the emitter adds around an operand. CoffeeScript keeps these even around a name or a literal. */
export const grouped = (node: Tree.Expression): Tree.Parens =>
  parens([isAtomic(node) && node.type !== 'Chain' ? block([node], node) : node], GENERATED);

export function writeEnclosed(emitter: Emitter, node: Tree.Expression, position?: number): void {
  emitter.out.write('(', position);
  writeExpression(emitter, node, Place.Enclosed);
  emitter.out.write(')');
}

/** An operator, a call or a comprehension. */
function standsAlone(node: Tree.Expression): boolean {
  switch (node.type) {
    case 'Binary':
      return node.operator !== 'in';
    case 'Chain':
      return isCall(node.links[node.links.length - 1]);
    case 'Unary':
      if (node.operator === 'do') return node.operand.type !== 'Function';
      return node.operator !== 'new' || !hasLinksAfterCall(node.operand);
    default:
      return node.type === 'Update' || node.type === 'Yield' || node.type === 'For';
  }
}

const hasLinksAfterCall = (node: Tree.Expression): boolean =>
  node.type === 'Chain' && node.links.some(isCall) && !isCall(node.links[node.links.length - 1]);

function isWord(node: Tree.Expression): boolean {
  if (node.type === 'Chain') return !node.links.some(({ soak }) => soak);
  if (node.type === 'Unary') return node.operator === '!' && node.operand.type === 'Existence';
  return isLeaf(node) || node.type === 'Template' || node.type === 'Existence';
}

/** Whether a condition is a call or one operator on simple operands, which reads well enough before a `?`. */
function isShort(node: Tree.Expression): boolean {
  if (!standsAlone(node)) return false;
  switch (node.type) {
    case 'Binary':
      return node.operator !== '?' && !node.negated && isWord(node.left) && isWord(node.right);
    case 'Unary':
      return node.operator !== 'await' && isWord(node.operand);
    case 'Update':
      return isWord(node.target);
    default:
      return node.type === 'For' || isWord(node);
  }
}
