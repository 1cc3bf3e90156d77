// Questions about acorn's tree.
import type * as Js from 'acorn';

const isNode = (value: unknown): value is Js.AnyNode => typeof (value as Js.Node | null)?.type === 'string';

export const childrenOf = (node: Js.Node): Js.AnyNode[] => Object.values(node).flat().filter(isNode);

export function namesIn(pattern: Js.AnyNode | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((item) => namesIn(item.type === 'Property' ? item.value : item));
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'VariableDeclaration':
      return pattern.declarations.flatMap(({ id }) => namesIn(id));
    default:
      return [];
  }
}

const hoisted = new WeakMap<Js.Node, string[]>();

/** What `var` and `function` declare in a body, at any depth of blocks. */
export function hoistedNames(body: Js.Node): string[] {
  if (!hoisted.has(body)) hoisted.set(body, childrenOf(body).flatMap(namesHoistedFrom));
  return hoisted.get(body) ?? [];
}

function namesHoistedFrom(node: Js.AnyNode): string[] {
  if (node.type === 'VariableDeclaration') return node.kind === 'var' ? namesIn(node) : [];
  if (node.type === 'FunctionDeclaration') return namesIn(node.id);
  return 'params' in node || node.type === 'ClassBody' ? [] : childrenOf(node).flatMap(namesHoistedFrom);
}

export const asksForStrict = (body: Js.AnyNode): boolean =>
  (body.type === 'BlockStatement' || body.type === 'Program') &&
  body.body.some((statement) => 'directive' in statement && statement.directive === 'use strict');
