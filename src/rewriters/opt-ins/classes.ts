// Classes with fields or decorators.
import type * as Tree from '../../tree/nodes.js';
import type { RewriteContext } from '../context.js';
import { decorateClass } from './decorators.js';
import { assignFieldParameters, isInstanceField, moveFields, propertiesOf } from './fields.js';

export function rewriteClass(
  context: RewriteContext,
  node: Tree.ClassLiteral,
  parent: Tree.Node | null,
): Tree.Expression {
  const members = propertiesOf(node);
  const isDecorated = node.decorators || members.some(({ decorators }) => decorators);
  const rewritten = isDecorated ? decorateClass(context, node, parent) : node;
  if (!isDecorated && members.some(isInstanceField)) moveFields(context, node);
  members.forEach(assignFieldParameters);
  return rewritten;
}
