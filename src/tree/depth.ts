import type { Node } from './nodes.js';
import { forEachChild } from './walk.js';

/** The node that lies deepest, found without recursion. A soak counts as a level, since all after it is nested in a test. */
export function deepestNode(root: Node): Node {
  let deepest = { node: root, depth: 0 };
  const pending = [deepest];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.depth > deepest.depth) deepest = next;
    let depth = next.depth + 1;
    forEachChild(next.node, (node) => pending.push({ node, depth: 'soak' in node && node.soak ? ++depth : depth }));
  }
  return deepest.node;
}
