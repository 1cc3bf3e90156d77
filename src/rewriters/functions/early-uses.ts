import { Scopes } from '../../analysis/scopes.js';
import type { Span } from '../../source/source-file.js';
import { block, identifier, property } from '../../tree/builders.js';
import type { Block, Expression, Node } from '../../tree/nodes.js';
import { walkPattern } from '../../tree/patterns.js';
import { coreOf, findNode } from '../../tree/queries.js';
import { replaceChildren } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';
import { declareFunction } from './statements.js';

/** An annotated function, and the call that applies its macro and gives the result. */
export interface Applier {
  name: string;
  /** The index of the declaration in its block. */
  place: number;
  apply: (span: Span) => Expression;
}

/**
 * Where an annotated function may be read before its declaration has run, puts `apply` in place of its name, so that
 * `alias = fib` and `fib.cache` see the macro's result. A call needs no change: the hoisted function forwards it.
 */
export function redirectEarlyUses(home: Block, appliers: Applier[], { program }: RewriteContext): void {
  const byName = new Map(appliers.toReversed().map((applier) => [applier.name, applier]));
  const earlyAt = (node: Node, index: number): Applier | undefined => {
    const applier = node.type === 'Identifier' ? byName.get(node.name) : undefined;
    if (!applier || applier.place === index) return undefined;
    return index < applier.place || coreOf(home.body[index]).type === 'FunctionDeclaration' ? applier : undefined;
  };
  const early = [...home.body.entries()].filter(([index, statement]) =>
    findNode(statement, (node) => earlyAt(node, index) !== undefined),
  );
  if (early.length === 0) return;

  const declarations = [...byName.keys()].map((name) => declareFunction(identifier(name, home), [], [], home));
  const body = block([...declarations, ...early.map(([, statement]) => statement)], home);
  const scopes = new Scopes({ ...program, body }, new Set(byName.keys()));
  const kept = new Set<Node>();
  for (const [index, statement] of early) {
    const readBy = (node: Node): Applier | undefined =>
      node.type === 'Identifier' && !kept.has(node) && scopes.bindingOf(node)?.scope === scopes.top
        ? earlyAt(node, index)
        : undefined;
    const replace = (node: Node): Node => {
      const read = readBy(node.type === 'Shorthand' ? node.value : node);
      if (read) return node.type === 'Shorthand' ? property(read.name, read.apply(node), node) : read.apply(node);
      for (const target of partsThatNeedNames(node)) if (target) walkPattern(target, (bound) => kept.add(bound));
      replaceChildren(node, replace);
      return node;
    };
    home.body[index] = replace(statement) as Expression;
  }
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
    case 'Annotated':
      return node.macro.type === 'Identifier' ? [node.macro] : [];
    case 'Chain':
      return node.links[0].type === 'Call' ? [node.head] : [];
    default:
      return [];
  }
}
