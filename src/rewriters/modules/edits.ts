// Small operations on the tree that the module rewriters share.
import type { Span } from '../../source/source-file.js';
import { assign, embedded, GENERATED } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { stringValue } from '../../tree/strings.js';
import { forEachChild } from '../../tree/walk.js';

export const quote = (text: string): string => JSON.stringify(text);

export const isIdentifierName = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

/** A name as a key of an object or of an export list. */
export const keyCode = (name: string): string => (isIdentifierName(name) ? name : quote(name));

export const memberCode = (owner: string, name: string): string =>
  isIdentifierName(name) ? `${owner}.${name}` : `${owner}[${quote(name)}]`;

export const objectCode = (entries: (readonly [string, string])[]): string =>
  entries.length === 0
    ? '{}'
    : `{ ${entries.map(([key, code]) => (key === code ? key : `${keyCode(key)}: ${code}`)).join(', ')} }`;

export const code = (text: string, span: Span = GENERATED): Tree.Embedded => embedded(text, span);

export function declaration(
  kind: Tree.Declaration['kind'],
  target: Tree.Expression,
  value: Tree.Expression | null,
  { start, end }: Span,
): Tree.Declaration {
  return { type: 'Declaration', start, end, kind, target, value };
}

export function conditional(
  cases: [test: Tree.Expression, result: Tree.Expression][],
  otherwise: Tree.Expression | null,
  { start, end }: Span,
): Tree.If {
  const blockOf = (result: Tree.Expression): Tree.Block => ({ type: 'Block', start, end, body: [result] });
  const branches = cases.map(([test, result]): Tree.Branch => ({
    type: 'Branch',
    start,
    end,
    test,
    negated: false,
    body: blockOf(result),
  }));
  return { type: 'If', start, end, branches, otherwise: otherwise && blockOf(otherwise) };
}

/** Turns a node into another where it stands, which needs no knowledge of its parent. */
export function become(node: Tree.Node, replacement: Tree.Node): void {
  const fields = { ...replacement };
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, fields);
}

/** Puts `value` in place of a chain's head and its first `count` links. */
export function replaceStart(chain: Tree.Chain, count: number, value: Tree.Expression): void {
  const rest = chain.links.slice(count);
  if (rest.length === 0) return become(chain, value);
  chain.head = value.type === 'Chain' ? value.head : value;
  chain.links = value.type === 'Chain' ? [...value.links, ...rest] : rest;
}

/** `{ name }` or `{ name = fallback }` as a property with a key, whose value is free to change. */
export function longhand(node: Tree.Shorthand, name: string, value: Tree.Expression): Tree.Property {
  const { start, end, fallback } = node;
  const key: Tree.PropertyName = { type: 'PropertyName', start, end, name };
  return { type: 'Property', start, end, key, static: false, value: fallback ? assign(value, fallback, node) : value };
}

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

export const awaitsAtTop = ({ features, body }: Tree.Program): boolean => features.has('Await') && awaits(body);
