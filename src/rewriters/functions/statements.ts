import type { Span } from '../../source/source-file.js';
import { block, func } from '../../tree/builders.js';
import type {
  Annotated,
  Block,
  Expression,
  FunctionDeclaration,
  FunctionLiteral,
  Identifier,
  Node,
  Parameter,
} from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';

/** What follows `pub`, which is parsed as a call. */
function published(node: Expression): Expression | undefined {
  if (node.type !== 'Chain' || node.head.type !== 'Identifier' || node.head.name !== 'pub') return undefined;
  const [link] = node.links;
  return node.links.length === 1 && link.type === 'Call' && link.args.length === 1 ? link.args[0] : undefined;
}

/** A statement without the annotation, `export` or `pub` before it. */
export function coreOf(statement: Expression): Expression {
  if (statement.type === 'Annotated') return coreOf(statement.statement);
  if (statement.type === 'ExportDeclaration') return statement.declaration;
  if (statement.type === 'ExportDefault') return statement.value;
  return published(statement) ?? statement;
}

/** The function under an annotation, which is declared by name or, as `A::m` is, assigned to a property. */
export function annotatedFunction(node: Annotated): { name: string; literal: FunctionLiteral } {
  const core = coreOf(node);
  if (core.type === 'FunctionDeclaration') return { name: core.name.name, literal: core.function };
  if (core.type === 'Assign' && core.target.type === 'Chain' && core.value.type === 'Function') {
    const last = core.target.links[core.target.links.length - 1];
    if (last.type === 'Member') return { name: last.name, literal: core.value };
  }
  throw new Error('the parser let an annotation stand above something other than a function');
}

/** Visits the blocks in a node, inner ones first, so that `visit` may change a block's statements. */
export function forEachBlock(node: Node, visit: (block: Block) => void): void {
  const walk = (child: Node): void => {
    forEachChild(child, walk);
    if (child.type === 'Block') visit(child);
  };
  walk(node);
}

/** The first node that passes a test. `enters` says which nodes to look inside. */
export function findNode(
  root: Node,
  test: (node: Node) => boolean,
  enters: (node: Node) => boolean = () => true,
): Node | undefined {
  let found: Node | undefined;
  const walk = (node: Node): void => {
    if (found) return;
    if (test(node)) found = node;
    else if (enters(node)) forEachChild(node, walk);
  };
  walk(root);
  return found;
}

export const mentions = (root: Node, name: string): boolean =>
  findNode(root, (node) => node.type === 'Identifier' && node.name === name) !== undefined;

export const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);

export function declareFunction(
  name: Identifier,
  parameters: Parameter[],
  body: Expression[],
  span: Span,
): FunctionDeclaration {
  const literal = func(parameters, block(body, span), false, span);
  return { type: 'FunctionDeclaration', start: span.start, end: span.end, name, function: literal };
}
