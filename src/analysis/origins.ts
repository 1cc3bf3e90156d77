// Follows a value back through the variables that are assigned only once.
import type { Expression, Node } from '../tree/nodes.js';
import { findNode, literalOf, membersOf } from '../tree/queries.js';
import { Facts } from './facts.js';

/** A longer way is a loop. */
const MOST_STEPS = 16;

export function originOf(node: Expression, { allScopes }: Facts): Expression {
  for (let step = 0; step < MOST_STEPS && node.type === 'Identifier'; step++) {
    const value = allScopes.soleValueOf(node);
    if (!value) break;
    node = value;
  }
  return node;
}

/** The last of a computed name's text, if that has a file's ending. */
export function endingOf(name: Expression, facts: Facts): string | undefined {
  let last = originOf(name, facts);
  if (last.type === 'Binary' && last.operator === '+') last = originOf(last.right, facts);
  const link = last.type === 'Chain' ? last.links.at(-1) : undefined;
  const isJoined = last.type === 'Chain' && ['join', 'resolve'].includes(membersOf(last).at(-1) ?? '');
  // What `import.meta.resolve` gives has the built file's ending already, but may be CommonJS output.
  if (isJoined && link?.type === 'Call' && last.type === 'Chain' && last.head.type !== 'Meta')
    last = link.args.at(-1) ?? last;
  const text = last.type === 'Template' ? last.texts.at(-1) : literalOf(last);
  return text !== undefined && /\.\w+$/.test(text) ? text : undefined;
}

/** Whether a value is worked out from the module's own URL or path. */
export function startsAtOwnFile(node: Expression, facts: Facts, steps = 0): boolean {
  const leadsThere = (part: Node): boolean => {
    if (part.type !== 'Identifier') return part.type === 'Meta' && part.name === 'import.meta';
    if (part.name === '__filename' || part.name === '__dirname') return true;
    const value = facts.allScopes.soleValueOf(part);
    return value !== undefined && steps < MOST_STEPS && startsAtOwnFile(value, facts, steps + 1);
  };
  return findNode(node, leadsThere, ({ type }) => type !== 'Function') !== undefined;
}
