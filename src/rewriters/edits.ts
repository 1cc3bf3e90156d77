// Small operations on the tree that the rewriters share.
import type { Span } from '../source/source-file.js';
import { embedded, GENERATED } from '../tree/builders.js';
import type * as Tree from '../tree/nodes.js';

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
