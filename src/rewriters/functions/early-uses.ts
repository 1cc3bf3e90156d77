import { Scopes } from '../../analysis/scopes.js';
import type { Span } from '../../source/source-file.js';
import { block, property } from '../../tree/builders.js';
import type { Annotated, Block, Expression, Identifier, Node } from '../../tree/nodes.js';
import { walkPattern } from '../../tree/patterns.js';
import { coreOf, mentions } from '../../tree/queries.js';
import { replaceChildren } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';

/**
 * Where an annotated function may be read before its declaration has run, puts `apply` in place of its name, so that
 * `alias = fib` and `fib.cache` see the macro's result. A call needs no change: the hoisted function forwards it.
 */
export function redirectEarlyUses(
  home: Block,
  declaration: Annotated,
  name: string,
  apply: (span: Span) => Expression,
  { program }: RewriteContext,
): void {
  const place = home.body.indexOf(declaration);
  const early = home.body.filter(
    (statement, index) =>
      (index < place || (index > place && coreOf(statement).type === 'FunctionDeclaration')) &&
      mentions(statement, name),
  );
  if (early.length === 0) return;

  const scopes = new Scopes({ ...program, body: block([coreOf(declaration), ...early], home) }, new Set([name]));
  const kept = new Set<Node>();
  const isRead = (node: Node): node is Identifier =>
    node.type === 'Identifier' && !kept.has(node) && scopes.bindingOf(node)?.scope === scopes.top;

  const replace = (node: Node): Node => {
    if (isRead(node)) return apply(node);
    if (node.type === 'Shorthand' && isRead(node.value)) return property(name, apply(node), node);
    for (const target of partsThatNeedNames(node)) if (target) walkPattern(target, (bound) => kept.add(bound));
    replaceChildren(node, replace);
    return node;
  };
  for (const statement of early) home.body[home.body.indexOf(statement)] = replace(statement) as Expression;
}

function partsThatNeedNames(node: Node): (Node | null)[] {
  switch (node.type) {
    case 'Assign':
    case 'Update':
      return [node.target];
    case 'For':
      return [node.first, node.second];
    case 'Try':
      return [node.caught];
    case 'Class':
    case 'FunctionDeclaration':
      return [node.name];
    case 'ExportSpecifier':
      return [node.local];
    case 'Chain':
      return node.links[0].type === 'Call' ? [node.head] : [];
    default:
      return [];
  }
}
