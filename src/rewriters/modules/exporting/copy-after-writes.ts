import { array, chain } from '../../../tree/builders.js';
import type { Expression, Node } from '../../../tree/nodes.js';
import { walkPattern } from '../../../tree/patterns.js';
import { replaceChildren } from '../../../tree/walk.js';
import { code } from '../../edits.js';

/** Runs the given code after each assignment or update that holds one of these identifiers, and keeps its value. */
export function copyAfterWrites(root: Node, copies: ReadonlyMap<Node, string[]>): void {
  const defaults = new Set<Node>();
  const visit = (node: Node): Node => {
    const steps: Expression[] = [];
    if ((node.type === 'Assign' || node.type === 'Update') && !defaults.has(node)) {
      walkPattern(node.target, (name) => steps.push(...(copies.get(name) ?? []).map((copy) => code(copy, name))));
      markDefaults(node.target, defaults);
    }
    replaceChildren(node, visit);
    if (steps.length === 0) return node;
    const { start, end } = node;
    const first = { type: 'Index', start, end, index: code('0'), soak: false } as const;
    return chain(array([node as Expression, ...steps], node), first);
  };
  visit(root);
}

/** A default in a pattern is an `Assign` too, but no expression. */
function markDefaults(target: Node, defaults: Set<Node>): void {
  if (target.type === 'Assign') defaults.add(target);
  if (target.type === 'Array') for (const element of target.elements) markDefaults(element, defaults);
  if (target.type === 'Object') for (const property of target.properties) markDefaults(property, defaults);
  if (target.type === 'Property') markDefaults(target.value, defaults);
  if (target.type === 'Assign') markDefaults(target.target, defaults);
}
