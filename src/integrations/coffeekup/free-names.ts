// The names that a piece of JavaScript uses and does not declare.
import type { AnyNode, Identifier } from 'acorn';
import { childrenOf } from './javascript.js';

export type Use = 'read' | 'call' | 'assign';

interface Scope {
  names: Set<string>;
  parent?: Scope;
  isFunction: boolean;
}

const BLOCKS = new Set(
  'BlockStatement CatchClause ClassExpression ForInStatement ForOfStatement ForStatement SwitchStatement'.split(' '),
);

export function freeNamesIn(root: AnyNode): Map<Identifier, Use> {
  const uses: [Identifier, Use, Scope][] = [];

  function visit(node: AnyNode, outer: Scope): void {
    const isFunction = 'params' in node || node.type === 'StaticBlock';
    const scope = isFunction || BLOCKS.has(node.type) ? { names: new Set<string>(), parent: outer, isFunction } : outer;
    const read = (child: AnyNode): void => visit(child, scope);
    const declare = (pattern: AnyNode, holder: Scope): void =>
      visitPattern(pattern, ({ name }) => holder.names.add(name), read);
    const assign = (pattern: AnyNode): void =>
      visitPattern(pattern, (name) => uses.push([name, 'assign', scope]), read);

    switch (node.type) {
      case 'Identifier':
        return void uses.push([node, 'read', scope]);
      case 'CallExpression':
      case 'NewExpression':
        if (node.callee.type !== 'Identifier') break;
        uses.push([node.callee, 'call', scope]);
        return node.arguments.forEach(read);
      case 'AssignmentExpression':
        if (node.operator !== '=') break;
        assign(node.left);
        return read(node.right);
      case 'ForInStatement':
      case 'ForOfStatement':
        assign(node.left);
        return [node.right, node.body].forEach(read);
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          declare(id, node.kind === 'var' ? functionAround(scope) : scope);
          if (init) read(init);
        }
        return;
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'FunctionExpression':
      case 'ClassExpression':
        if (node.id) declare(node.id, node.type.endsWith('Declaration') ? outer : scope);
        break;
      case 'CatchClause':
        if (node.param) declare(node.param, scope);
        return read(node.body);
    }
    if (!('params' in node)) return codeIn(node).forEach(read);
    for (const parameter of node.params) declare(parameter, scope);
    read(node.body);
  }

  visit(root, { names: new Set(), isFunction: true });
  return new Map(uses.filter(([{ name }, , scope]) => !declares(scope, name)).map(([name, use]) => [name, use]));
}

/** The children of a node, short of the names of properties and labels. */
function codeIn(node: AnyNode): AnyNode[] {
  if (node.type === 'MemberExpression' && !node.computed) return [node.object];
  if ('key' in node && 'computed' in node && !node.computed) return node.value ? [node.value] : [];
  if ('label' in node) return node.type === 'LabeledStatement' ? [node.body] : [];
  return node.type === 'MetaProperty' ? [] : childrenOf(node);
}

/** `bind` gets each name that a pattern sets, and `read` all else in it. */
function visitPattern(node: AnyNode, bind: (name: Identifier) => void, read: (node: AnyNode) => void): void {
  switch (node.type) {
    case 'Identifier':
      return bind(node);
    case 'AssignmentPattern':
      read(node.right);
      return visitPattern(node.left, bind, read);
    case 'Property':
      if (node.computed) read(node.key);
      return visitPattern(node.value, bind, read);
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
      return childrenOf(node).forEach((child) => visitPattern(child, bind, read));
    default:
      return read(node);
  }
}

const functionAround = (scope: Scope): Scope =>
  scope.isFunction || !scope.parent ? scope : functionAround(scope.parent);

const declares = (scope: Scope | undefined, name: string): boolean =>
  scope !== undefined && (scope.names.has(name) || declares(scope.parent, name));
