// Some expressions are worked out inside a generated function. What would change its meaning there is moved out of it.
import { call, func, block, identifier, parameter, GENERATED } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';

/** Whether code, leaving out the functions in it, holds a node that passes a test. */
export function holds(node: Tree.Node, test: (node: Tree.Node) => boolean): boolean {
  let found = test(node);
  if (node.type !== 'Function') forEachChild(node, (child) => (found ||= holds(child, test)));
  return found;
}

export const isAwait = (node: Tree.Node): boolean => node.type === 'Unary' && node.operator === 'await';

export const isArguments = (node: Tree.Node): boolean => node.type === 'Identifier' && node.name === 'arguments';

export const isSoak = (node: Tree.Node): boolean => 'soak' in node && node.soak;

const suspendsHere = (node: Tree.Node): boolean => node.type === 'Yield' || isAwait(node);

export const suspends = (node: Tree.Node): boolean => holds(node, suspendsHere);

/** `super` and `new.target`, which only an arrow function shares with the function around it. */
export const needsOwnFunction = (node: Tree.Node): boolean =>
  node.type === 'Super' || (node.type === 'Meta' && node.name === 'new.target');

/** `do (a, b = c) ->` passes each parameter the variable of its name, or its default. */
export function argumentsOfDo(operand: Tree.Expression): Tree.Expression[] {
  const callee = operand.type === 'Assign' ? operand.value : operand;
  return callee.type === 'Function' ? callee.parameters.map(({ target, fallback }) => fallback ?? target) : [];
}

/** What that `do` calls: the same, without the defaults. */
export function calleeOfDo(operand: Tree.Expression): Tree.Expression {
  const callee = operand.type === 'Assign' ? operand.value : operand;
  if (callee.type !== 'Function') return operand;
  const value = { ...callee, parameters: callee.parameters.map((item) => ({ ...item, fallback: null })) };
  return operand.type === 'Assign' ? { ...operand, value } : value;
}

/** A range whose bounds are tied to their function, as a call that passes them in. Undefined for any other. */
export function withBoundsOutside(node: Tree.Range): Tree.Chain | undefined {
  // coffee loses sight of `arguments` in a chain that has a soak.
  const hidesArguments = holds(node, isArguments) && holds(node, isSoak);
  if (!hidesArguments && !holds(node, (part) => suspendsHere(part) || needsOwnFunction(part))) return undefined;
  const [from, to] = [identifier('from', GENERATED), identifier('to', GENERATED)];
  const fill = func([parameter(from), parameter(to)], block([{ ...node, from, to }], node), false, node);
  return call(fill, [node.from, node.to], node);
}

/** An object whose methods' `super` is that of the method around it. A generator cannot be an arrow function. */
export const SUPER_HOLDER = '{__proto__: new Proxy({}, {get: (_, key) => super[key]}), ';
