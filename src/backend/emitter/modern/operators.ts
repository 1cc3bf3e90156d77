// Today's operators, where they mean exactly what CoffeeScript's do. Each function that writes tells whether it could.
import type * as Tree from '../../../tree/nodes.js';
import { isCall, isLeaf, isNumber, withoutParens } from '../../common/shapes.js';
import type { Emitter } from '../emitter.js';
import { writeExpression } from '../expressions.js';
import { needsStatement } from '../flow.js';
import { writeEnclosed } from '../parens.js';
import { close, Form, open, Place } from '../precedence.js';
import { firstSoak } from '../soaks.js';
import { isRepeatable } from '../temporaries.js';
import { spreadsArguments } from '../version-one/splats.js';

/** JavaScript's operators throw on a name that nothing declares. */
const isUndeclared = ({ scope, job }: Emitter, node: Tree.Expression): boolean =>
  node.type === 'Identifier' && !job.isProjection && !scope.has(node.name);

/** Whether all the soaks of a chain can be `?.`. That of a call also skips what exists but is no function. */
export function isOptional(emitter: Emitter, node: Tree.Expression): boolean {
  if (!emitter.isModern || node.type !== 'Chain') return false;
  const { head, links } = node;
  const first = firstSoak(node);
  if (first < 0 || head.type === 'Embedded' || isNumber(head)) return false;
  if (first === 0 && (head.type === 'Super' || head.type === 'Meta' || isUndeclared(emitter, head))) return false;
  if (emitter.isVersionOne && (head.type === 'Super' || links.some(spreadsArguments))) return false;
  const takesCalls = emitter.job.style === 'loose';
  return links.every((link, index) =>
    link.type === 'Tag' ? index < first : takesCalls || !link.soak || !isCall(link),
  );
}

const isLogical = (node: Tree.Expression): boolean =>
  node.type === 'Binary' && (node.operator === '&&' || node.operator === '||');

/** `a ?? b`, which JavaScript does not let mix with `&&` and `||`. */
export function writeNullish(emitter: Emitter, { left, right, start }: Tree.Binary, place: Place): boolean {
  const { out } = emitter;
  if (isUndeclared(emitter, left) || needsStatement(right) || left.type === 'Embedded') return false;
  const writeOperand = (written: Tree.Expression): void => {
    const node = withoutParens(written);
    if (isLogical(node) || node.type === 'Embedded') writeEnclosed(emitter, node);
    else if (node.type === 'Binary' && node.operator === '?' && writeNullish(emitter, node, Place.Test)) return;
    else writeExpression(emitter, written, Place.Operand);
  };
  const isOpen = open(out, Form.Expansion, place);
  writeOperand(left);
  out.write(' ?? ', start);
  writeOperand(right);
  close(out, isOpen);
  return true;
}

/** `??=`, `||=` and `&&=` */
export function logicalAssignmentOf(emitter: Emitter, node: Tree.Assign, place: Place): string | undefined {
  const { operator, target, value } = node;
  if (!emitter.isModern || !['?=', '||=', '&&='].includes(operator) || needsStatement(value)) return undefined;
  if (target.type !== 'Chain') {
    const isVariable = target.type === 'Identifier' && !isUndeclared(emitter, target);
    if (!isVariable) return undefined;
  } else if (!['Member', 'Index'].includes(target.links[target.links.length - 1].type) || firstSoak(target) >= 0)
    return undefined;
  // For its value, CoffeeScript's `?=` reads a property a second time, which a getter can tell.
  else if (operator === '?=' && place !== Place.Statement && emitter.job.style !== 'loose') return undefined;
  return operator === '?=' ? '??=' : operator;
}

/** `includes` would find NaN, and only a real array is sure to have it. */
export function writeIncludes(
  emitter: Emitter,
  { left, right, start }: Tree.Binary,
  isNegated: boolean,
  place: Place,
): boolean {
  const { out } = emitter;
  const isLiteral = (node: Tree.Expression): boolean =>
    node.type === 'Constant' ? node.value !== 'NaN' : node.type === 'String' || node.type === 'Number';
  const isWrittenOut = right.type === 'Array' && right.elements.every(({ type }) => type !== 'Spread');
  // Comparisons narrow a type.
  if (isWrittenOut && emitter.job.isProjection) return false;
  if (isWrittenOut ? right.elements.length < 2 || !right.elements.every(isLiteral) : emitter.job.style !== 'loose')
    return false;
  // The list would be evaluated before the item.
  const isOutOfOrder = isUndeclared(emitter, right) || (!isRepeatable(left) && !isPath(right) && !isPath(left));
  if (!isWrittenOut && isOutOfOrder && !emitter.job.isProjection) return false;
  const isOpen = isNegated && open(out, Form.Operator, place);
  if (isNegated) out.write('!', start);
  writeExpression(emitter, right, Place.Head);
  out.write('.includes(', start);
  writeExpression(emitter, left, Place.Item);
  out.write(')');
  close(out, isOpen);
  return true;
}

/** Whether code only reads. */
export const isPath = (node: Tree.Expression): boolean =>
  node.type === 'Chain'
    ? isLeaf(node.head) &&
      node.links.every((link) => link.type === 'Member' || (link.type === 'Index' && isLeaf(link.index)))
    : isLeaf(node);

/** An operand of `&&` or `||`, with no parentheses if it binds more tightly. */
export function writeCondition(emitter: Emitter, written: Tree.Expression, operator: string): void {
  const node = withoutParens(written);
  const isNegated = node.type === 'Unary' && node.operator === '!';
  const test = isNegated ? node.operand : node;
  if (test.type === 'Existence' && !(isNegated && operator === '&&' && isUndeclared(emitter, test.operand)))
    return writeExpression(emitter, node, Place.Test);
  const isTight =
    node.type === 'Binary' ? !isLogical(node) && node.operator !== '?' : node.type === 'Unary' && isNegated;
  writeExpression(emitter, isTight ? node : written, Place.Operand);
}

const RANKS: Record<string, number | undefined> = {
  '==': 1,
  '!=': 1,
  '<': 1,
  '>': 1,
  '<=': 1,
  '>=': 1,
  '+': 2,
  '-': 2,
  '*': 3,
  '/': 3,
};

/** An operand without the user's parentheses, if it is arithmetic that binds more tightly than its operator. */
export function tightened(written: Tree.Expression, operator: string): Tree.Expression {
  const node = written.type === 'Parens' ? withoutParens(written) : null;
  return node?.type === 'Binary' && (RANKS[node.operator] ?? 0) > (RANKS[operator] ?? Infinity) ? node : written;
}

/** The user's parentheses, where the code inside asks for its own if it needs any. */
export function writeUnenclosed(emitter: Emitter, inner: Tree.Expression, place: Place): boolean {
  if (inner.type === 'Embedded' || inner.type === 'Class') return false;
  const isWhole =
    inner.type === 'Chain'
      ? inner.head.type !== 'Unary' && firstSoak(inner) < 0
      : inner.type === 'Block' && inner.isWrapped;
  if (place > Place.Test && !(place === Place.Operand && isWhole)) return false;
  writeExpression(emitter, inner, Math.max(place, Place.Item));
  return true;
}
