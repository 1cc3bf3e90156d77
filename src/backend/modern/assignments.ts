// An assignment that is a statement, taken apart where that lets its variables be declared.
import * as build from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { withoutParens } from '../common/shapes.js';
import { needsStatement } from '../emitter/flow.js';
import { isRest } from '../emitter/patterns.js';
import { inlineClass } from './classes.js';
import { asLoop, lowerExpression } from './expressions.js';
import { DROPPED, type Destination, type Lowering } from './lowering.js';
import { mentions } from './queries.js';
import { canAssignInPlace, give, giveAgain, lowerStatement } from './statements.js';

/** False if it is no more than an expression. */
export function lowerAssignment(
  lowering: Lowering,
  node: Tree.Assign,
  destination: Destination,
  out: Tree.Expression[],
): boolean {
  const { target } = node;
  if (node.operator !== '=') return false;
  if (destination.kind !== 'dropped') {
    const isLocal = target.type === 'Identifier' && lowering.home.lookUp(target.name)?.home === lowering.home;
    if (target.type !== 'Identifier' || !isLocal) return false;
    if (!lowering.isProjection && isUnread(lowering, target, node.value))
      lowerValue(lowering, node.value, destination, out);
    else {
      lowerStatement(lowering, node, DROPPED, out);
      giveAgain(target, destination, out);
    }
    return true;
  }
  if (target.type === 'Array')
    return (!lowering.isVersionOne || lowering.isLoose) && takeFromEnd(lowering, node, target, out);

  const value = withoutParens(node.value);
  const whole = value.type === 'Range' ? (asLoop(lowering, value) ?? value) : value;
  const isChained = value.type === 'Assign' && value.operator === '=' && value.target.type === 'Identifier';
  if (!(isChained || value.type === 'Class' || needsStatement(whole)) || !lowering.canWait(target, value)) return false;
  const assigned: Destination = { kind: 'assigned', target };
  if (value.type === 'Class') return inlineClass(lowering, { ...value, start: node.start }, assigned, out);
  if (isChained) {
    lowerStatement(lowering, { ...value, start: node.start }, DROPPED, out);
    giveAgain(value.target as Tree.Identifier, assigned, out);
  } else if (!lowering.isProjection && canAssignInPlace(whole, target)) lowerStatement(lowering, whole, assigned, out);
  else return false;
  return true;
}

/** Whether nothing else mentions a variable. A function would still take its name. */
function isUnread({ home }: Lowering, { name }: Tree.Identifier, value: Tree.Expression): boolean {
  const variable = home.lookUp(name);
  if (variable?.kind !== 'assigned' || variable.mentions > 1 || !variable.isSteady || variable.isExported) return false;
  const { type } = withoutParens(value);
  return type !== 'Function' && type !== 'Class';
}

/** As a statement, an `if` with a missing branch would give nothing. */
function lowerValue(
  lowering: Lowering,
  value: Tree.Expression,
  destination: Destination,
  out: Tree.Expression[],
): void {
  const lowered = lowerExpression(lowering, value);
  give(lowered.type === 'If' ? build.parens([lowered], lowered) : lowered, destination, out);
}

/** `[a, b..., c] = list` and `[..., c] = list`, where all the parts are names. */
function takeFromEnd(
  lowering: Lowering,
  node: Tree.Assign,
  pattern: Tree.ArrayLiteral,
  out: Tree.Expression[],
): boolean {
  const { elements } = pattern;
  const at = elements.findIndex(isRest);
  const [leading, rest, trailing] = [elements.slice(0, at), elements[at], elements.slice(at + 1)];
  if (at < 0 || trailing.length === 0) return false;
  if (![...leading, rest.type === 'Spread' ? rest.value : trailing[0], ...trailing].every(isName)) return false;
  if (rest.type === 'Spread') {
    out.push({
      ...node,
      target: { ...pattern, elements: [...leading, rest] },
      value: lowerExpression(lowering, node.value),
    });
    out.push(takeLast(trailing, rest.value, node));
    return true;
  }
  if (leading.length > 0 && (node.value.type !== 'Identifier' || mentions(pattern, node.value.name))) return false;
  const list = lowerExpression(lowering, node.value);
  if (leading.length > 0) out.push({ ...node, target: { ...pattern, elements: leading } });
  const from = build.unary('-', build.number(trailing.length, node), node);
  if (lowering.isLoose) {
    const [target, method] = trailing.length === 1 ? [trailing[0], 'at'] : [build.array(trailing, node), 'slice'];
    out.push({ ...node, target, value: callMethod(list, method, [from]) });
  } else {
    const slice = build.member(build.array([], node), 'slice', node);
    out.push({ ...node, target: build.array(trailing, node), value: callMethod(slice, 'call', [list, from]) });
  }
  return true;
}

const isName = ({ type }: Tree.Node): boolean => type === 'Identifier';

/** Moves the last items of a real array into variables. */
export function takeLast(names: Tree.Expression[], list: Tree.Expression, at: Tree.Node): Tree.Assign {
  if (names.length === 1) return build.assign(names[0], callMethod(list, 'pop', []), at);
  const from = build.unary('-', build.number(names.length, at), at);
  return build.assign(build.array(names, at), callMethod(list, 'splice', [from]), at);
}

export function callMethod(owner: Tree.Expression, name: string, args: Tree.Expression[]): Tree.Chain {
  const isTight = owner.type === 'Chain' ? !owner.links.some(({ soak }) => soak) : owner.type !== 'Binary';
  const head = isTight && owner.type !== 'Unary' ? owner : build.parens([owner], owner);
  return build.call(build.member(head, name, build.GENERATED), args, build.GENERATED);
}
