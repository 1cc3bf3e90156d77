// The statements `using TYPES`, `using JSX, h` and their like.
import { badDirective } from '../../diagnostics/catalog/opt-ins.js';
import type { Block, Expression, Node, OptIn } from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';

export interface JsxDirective {
  start: number;
  /** The function and the fragment, as far as they are given. */
  args: Expression[];
  /** An empty statement in the directive's place, for any code that it needs. */
  place: Block;
}

/** The arguments, if this is a call of a plain name and nothing more. */
export function argumentsOfCall(node: Node | undefined, name: string): Expression[] | undefined {
  if (node?.type !== 'Chain' || node.head.type !== 'Identifier' || node.head.name !== name) return undefined;
  const [link] = node.links;
  return node.links.length === 1 && link.type === 'Call' ? link.args : undefined;
}

interface Directive {
  name: OptIn;
  args: Expression[];
  isWellFormed: boolean;
}

function readDirective(node: Node, optIns: ReadonlySet<OptIn>): Directive | undefined {
  const [first, ...rest] = argumentsOfCall(node, 'using') ?? [];
  const head = first?.type === 'Chain' ? first.head : first;
  const name = [...optIns].find((optIn) => head?.type === 'Identifier' && head.name === optIn);
  if (!name) return undefined;
  // To the parser, `JSX as h` is two calls.
  const named = argumentsOfCall(argumentsOfCall(first, 'JSX')?.[0], 'as');
  const args = [...(named ?? []), ...rest];
  const fits = args.length <= (name === 'JSX' ? 2 : 0) && args.every(({ type }) => type !== 'Spread');
  return { name, args, isWellFormed: fits && (first === head || named !== undefined) };
}

/** Removes the directives from the tree, and gives those for JSX in their order. */
export function takeDirectives({ program, compilation }: RewriteContext, optIns: ReadonlySet<OptIn>): JsxDirective[] {
  const found: JsxDirective[] = [];
  const take = (statement: Expression): Expression[] => {
    const directive = readDirective(statement, optIns);
    if (!directive) return [statement];
    const { name, args, isWellFormed } = directive;
    const { start, end } = statement;
    if (!isWellFormed) compilation.reporter.report(badDirective(name), statement);
    if (name === 'JSX') found.push({ start, args, place: { type: 'Block', start, end, body: [] } });
    return name === 'JSX' ? [found[found.length - 1].place] : [];
  };
  const visit = (node: Node, isStatementList: boolean): void => {
    if (node.type === 'Block' && isStatementList) node.body = node.body.flatMap(take);
    const misplaced = readDirective(node, optIns);
    if (misplaced) compilation.reporter.report(badDirective(misplaced.name), node);
    const holdsStatements = node.type === 'Function' || node.type === 'Class' || node.type === 'Try';
    forEachChild(node, (child) => visit(child, holdsStatements));
  };
  visit(program.body, true);
  return found.sort((a, b) => a.start - b.start);
}
