import { logicalAssignmentOf } from './modern/operators.js';
import { NOWHERE } from '../../source/source-set.js';
import { assign, binary, block, GENERATED, unary } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { declaresNatively } from '../common/declarations.js';
import { isLeaf, isPattern, isPlainPattern, isTarget, withoutParens } from '../common/shapes.js';
import { forEachTarget } from '../common/targets.js';
import { textOf } from '../print/writer.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { writeObjectRest, writeTakenApart, writeTarget } from './patterns.js';
import { close, Form, open, openIf, Place } from './precedence.js';
import { writeSplice } from './slices.js';
import { exists, firstSoak, ifThen, soakAsIf } from './soaks.js';
import { holdReference, type Held } from './temporaries.js';
import { isOldPattern, writeByParts } from './version-one/patterns.js';
import { asParentsSetter, withInherited } from './version-one/super.js';

/** `isDefault` says that it stands in a pattern, and `isPart` that it is a step in taking one apart. */
export function writeAssign(
  emitter: Emitter,
  node: Tree.Assign,
  place: Place,
  isDefault = false,
  isPart = false,
): void {
  if (emitter.isVersionOne && !isDefault) {
    if (isOldPattern(node.target) && !(emitter.isModern && declaresNatively(node.target, emitter.job)))
      return writeByParts(emitter, node.target, node.value, place, isPart);
    const setter = asParentsSetter(emitter, node);
    if (setter) return writeExpression(emitter, setter, place);
    node = withInherited(emitter, node);
  }
  const { operator, value } = node;
  const target = withoutParens(node.target);
  if (target.type === 'Chain') {
    if (firstSoak(target) >= 0)
      return writeExpression(emitter, soakAsIf(emitter, { ...node, target }) as Tree.If, place);
    if (target.links[target.links.length - 1].type === 'Slice') return writeSplice(emitter, target, value, place);
  } else if (isPattern(target) && !isPlainPattern(target)) {
    if (target.type === 'Array')
      return writeTakenApart(emitter, { ...node, target }, place, isPart || place === Place.Statement);
    const wrong = target.properties.filter((item) => !isPlainPattern({ ...target, properties: [item] }));
    const isRest =
      wrong.length === 1 && wrong[0].type === 'Spread' && target.properties.findLast(isSpread) === wrong[0];
    return isRest ? writeObjectRest(emitter, node, target) : refuseTarget(emitter, wrong[0].value);
  }
  const logical = operator === '=' ? undefined : logicalAssignmentOf(emitter, node, place);
  if (operator !== '=' && !logical && writeCompound(emitter, node, place)) return;
  if (!isTarget(target)) return refuseTarget(emitter, target);
  if (operator === '=' || operator === '**=') declareTargets(emitter, target, node.start !== NOWHERE);

  const { out } = emitter;
  // At the start of a statement, a brace would open a block.
  const isOpen = target.type === 'Object' ? openIf(out, !isDefault) : open(out, Form.Assignment, place);
  writeStore(emitter, target, logical ? { ...node, operator: logical } : node, () =>
    writeExpression(emitter, value, Place.Item),
  );
  close(out, isOpen);
}

const isSpread = ({ type }: Tree.Node): boolean => type === 'Spread';

/** Writes `target = value`. The value's variables are met before the target's. */
export function writeStore(
  emitter: Emitter,
  target: Tree.Expression,
  { operator, start }: Pick<Tree.Assign, 'operator' | 'start'>,
  writeValue: () => void,
): void {
  const { out } = emitter;
  const value = isSimple(target) ? null : out.aside(writeValue);
  writeTarget(emitter, target);
  out.write(operator === '=' ? ' = ' : ` ${operator} `, start);
  if (value) out.append(value);
  else writeValue();
}

const isSimpleLink = (link: Tree.Link): boolean =>
  link.type === 'Member' || (link.type === 'Index' && isLeaf(link.index));

const isSimple = (node: Tree.Expression): boolean =>
  node.type === 'Chain' ? isLeaf(node.head) && node.links.every(isSimpleLink) : node.type === 'Identifier';

export function declareTargets(emitter: Emitter, target: Tree.Node, isWritten: boolean): void {
  if (target.type === 'Chain') return;
  if (target.type !== 'Identifier') {
    return forEachTarget(target, (part) => part.type === 'Identifier' && declareTargets(emitter, part, isWritten));
  }
  const { name } = target;
  if (name === 'arguments' || name === 'eval') emitter.refuse(`'${name}' can't be assigned`, target);
  else if (isWritten && emitter.scope.isImport(name)) emitter.refuse(`'${name}' is read-only`, target);
  else emitter.scope.assign(name);
}

function refuseTarget(emitter: Emitter, node: Tree.Node): void {
  const isCode = node.type !== 'ComputedKey' && node.type !== 'Expansion';
  const code = isCode
    ? textOf(emitter.out.aside(() => writeExpression(emitter, node as Tree.Expression, Place.Item)))
    : '...';
  emitter.refuse(`'${code.replace(/\s+/g, ' ')}' can't be assigned`, node);
}

/** The operators that JavaScript lacks, or lacked. False for any other. */
function writeCompound(emitter: Emitter, node: Tree.Assign, place: Place): boolean {
  const { out } = emitter;
  const { value } = node;
  const operator = node.operator.slice(0, -1);
  if (operator === '//' || operator === '%%' || (operator === '**' && emitter.isVersionOne)) {
    const { first, again } = holdReference(emitter, node.target);
    writeAssign(emitter, assign(first, binary(operator, again, value, node), node), place);
  } else if (operator === '?') {
    const { first, again } = holdDeclared(emitter, node);
    const choice = ifThen(exists(first, node), [again], block([assign(again, value, GENERATED)], node));
    writeExpression(emitter, place === Place.Statement ? ifAbsent(first, again, node) : choice, place);
  } else if (operator === '||' || operator === '&&') {
    const { first, again } = holdDeclared(emitter, node);
    const isOpen = open(out, Form.Assignment, place);
    writeExpression(emitter, binary(operator, first, assign(again, value, GENERATED), node), place);
    close(out, isOpen);
  } else return false;
  return true;
}

/** `a ?= b` as a statement. */
export function defaultingAsIf(emitter: Emitter, node: Tree.Expression): Tree.If | undefined {
  if (node.type !== 'Assign' || node.operator !== '?=' || logicalAssignmentOf(emitter, node, Place.Statement))
    return undefined;
  const { target } = node;
  if (target.type === 'Chain' && target.links[target.links.length - 1].type === 'Slice') return undefined;
  const { first, again } = holdDeclared(emitter, node);
  return ifAbsent(first, again, node);
}

const ifAbsent = (first: Tree.Expression, again: Tree.Expression, node: Tree.Assign): Tree.If =>
  ifThen(unary('!', exists(first, node), node), [assign(again, node.value, GENERATED)]);

function holdDeclared(emitter: Emitter, { target, operator }: Tree.Assign): Held {
  if (target.type === 'Identifier' && !emitter.scope.has(target.name) && !emitter.job.program.isRepaired) {
    const reason = `can't be assigned with ${operator} because it has not been declared before`;
    emitter.refuse(`the variable "${target.name}" ${reason}`, target);
  }
  return holdReference(emitter, target);
}
