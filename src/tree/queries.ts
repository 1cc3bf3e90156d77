// Questions about a piece of the tree that need no knowledge of the rest.
import type * as Tree from './nodes.js';
import { stringValue } from './strings.js';
import { forEachChild } from './walk.js';

/** The arguments, if a chain starts with a call of its head. */
export const argumentsOf = (chain: Tree.Chain | undefined): Tree.Expression[] | undefined =>
  chain?.links[0].type === 'Call' ? chain.links[0].args : undefined;

/** The names of the members that a chain starts with. */
export function membersOf(chain: Tree.Chain | undefined): string[] {
  const names: string[] = [];
  for (const link of chain?.links ?? []) {
    if (link.type !== 'Member') break;
    names.push(link.name);
  }
  return names;
}

export const literalOf = (node: Tree.Node | undefined): string | undefined =>
  node?.type === 'String' ? stringValue(node) : undefined;

/** The key of a property, unless it is computed or spread. */
export function keyOf(property: Tree.ObjectLiteral['properties'][number]): string | undefined {
  const key = property.type === 'Property' ? property.key : property.type === 'Shorthand' ? property.value : undefined;
  return key?.type === 'PropertyName' || key?.type === 'Identifier' ? key.name : literalOf(key);
}

/** Whether an import's attributes say more than the file's type. */
export const hasOptions = ({ attributes }: Tree.Import | Tree.ExportList): boolean =>
  attributes?.value.properties.some((option) => keyOf(option) !== 'type') ?? false;

/** Visits a node and all below it, except below those for which `visit` gives false. */
export function walk(root: Tree.Node, visit: (node: Tree.Node) => unknown): void {
  const step = (node: Tree.Node): void => {
    if (visit(node) !== false) forEachChild(node, step);
  };
  step(root);
}

/** Whether a body awaits, leaving aside the functions in it. */
export function awaits(body: Tree.Block): boolean {
  let found = false;
  walk(body, (node) => {
    found ||= node.type === 'Unary' ? node.operator === 'await' : node.type === 'For' && node.await;
    found ||= node.type === 'Return' && node.marker === 'await';
    return !found && node.type !== 'Function';
  });
  return found;
}

/** What follows `pub`, which is parsed as a call. */
function published(node: Tree.Expression): Tree.Expression | undefined {
  if (node.type !== 'Chain' || node.head.type !== 'Identifier' || node.head.name !== 'pub') return undefined;
  const [link] = node.links;
  return node.links.length === 1 && link.type === 'Call' && link.args.length === 1 ? link.args[0] : undefined;
}

/** A statement without the annotation, `export` or `pub` before it. */
export function coreOf(statement: Tree.Expression): Tree.Expression {
  if (statement.type === 'Annotated') return coreOf(statement.statement);
  if (statement.type === 'ExportDeclaration') return statement.declaration;
  if (statement.type === 'ExportDefault') return statement.value;
  return published(statement) ?? statement;
}

/** The first node that passes a test. `enters` says which nodes to look inside. */
export function findNode(
  root: Tree.Node,
  test: (node: Tree.Node) => boolean,
  enters: (node: Tree.Node) => boolean = () => true,
): Tree.Node | undefined {
  let found: Tree.Node | undefined;
  const walk = (node: Tree.Node): void => {
    if (found) return;
    if (test(node)) found = node;
    else if (enters(node)) forEachChild(node, walk);
  };
  walk(root);
  return found;
}

export const mentions = (root: Tree.Node, name: string): boolean =>
  findNode(root, (node) => node.type === 'Identifier' && node.name === name) !== undefined;

export const isAsync = (node: Tree.Node): boolean => node.type === 'Function' && (node.async || awaits(node.body));
