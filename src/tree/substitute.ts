// Replaces the uses of some names, except where a function, a block or a loop has its own of that name.
import { longhand } from './builders.js';
import type { Expression, Identifier, Node } from './nodes.js';
import { namesBoundBy, walkPattern } from './patterns.js';
import { replaceChildren } from './walk.js';

export function substitute(node: Node, names: ReadonlySet<string>, make: (name: Identifier) => Expression): Node {
  if (node.type === 'Identifier') return names.has(node.name) ? make(node) : node;
  const hidden = namesDeclaredBy(node).filter((name) => names.has(name));
  const inner = hidden.length > 0 ? new Set([...names].filter((name) => !hidden.includes(name))) : names;
  if (node.type === 'Unary' && node.operator === 'do' && node.operand.type === 'Function') {
    // Its parameters take their values from outside.
    for (const item of node.operand.parameters) {
      const given =
        item.fallback ?? (item.target.type === 'Identifier' && names.has(item.target.name) ? item.target : null);
      if (given) item.fallback = substitute(given, names, make) as Expression;
    }
  }
  if (node.type === 'For') node.source = substitute(node.source, names, make) as Expression;
  const key =
    node.type === 'Shorthand' && node.value.type === 'Identifier' && inner.has(node.value.name) && node.value.name;
  replaceChildren(node, (child) =>
    node.type === 'For' && child === node.source ? child : substitute(child, inner, make),
  );
  return key && node.type === 'Shorthand' ? longhand(node, key, node.value as Expression) : node;
}

function namesDeclaredBy(node: Node): string[] {
  const names: string[] = [];
  const add = (target: Node | null): void => void (target && walkPattern(target, ({ name }) => names.push(name)));
  if (node.type === 'Function') for (const { target } of node.parameters) add(target);
  else if (node.type === 'For') [node.first, node.second].forEach(add);
  else if (node.type === 'Try') add(node.caught);
  else if (node.type === 'Block')
    for (const item of node.body) if (item.type !== 'Assign') namesBoundBy(item).forEach(add);
  return names;
}
