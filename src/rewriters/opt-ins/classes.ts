// Classes with fields or decorators.
import type * as Tree from '../../tree/nodes.js';
import type { RewriteContext } from '../context.js';
import { decorateClass } from './decorators.js';
import { assignFieldParameters, isInstanceField, membersOf, moveFields } from './fields.js';

export function rewriteClass(
  context: RewriteContext,
  node: Tree.ClassLiteral,
  parent: Tree.Node | null,
): Tree.Expression {
  const members = membersOf(node);
  members.forEach(assignFieldParameters);
  if (node.decorators || members.some(({ decorators }) => decorators)) return decorateClass(context, node, parent);
  if (members.some(isInstanceField)) moveFields(context, node);
  return node;
}
