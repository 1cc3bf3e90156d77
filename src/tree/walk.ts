import type { Node } from './nodes.js';

type ChildFields = { [Kind in Node as Kind['type']]: readonly (keyof Kind)[] };

/** The fields of each node that hold other nodes, in the order that the source usually has them. */
const CHILDREN: ChildFields = {
  Annotated: ['macro', 'args', 'statement'],
  Array: ['elements'],
  Assign: ['target', 'value'],
  Binary: ['left', 'right'],
  Block: ['body'],
  Branch: ['test', 'body'],
  Call: ['args'],
  Chain: ['head', 'links'],
  Class: ['decorators', 'name', 'parent', 'body'],
  ComputedKey: ['value'],
  Constant: [],
  Declaration: ['target', 'value'],
  Embedded: [],
  Existence: ['operand'],
  Expansion: [],
  ExportDeclaration: ['declaration'],
  ExportDefault: ['value'],
  ExportList: ['specifiers', 'source', 'attributes'],
  ExportSpecifier: ['local'],
  Extract: ['source', 'list'],
  ExtractItem: ['target', 'fallback', 'nested'],
  ExtractList: ['items'],
  For: ['first', 'second', 'source', 'step', 'guard', 'body'],
  Function: ['parameters', 'body'],
  FunctionDeclaration: ['name', 'function'],
  Hole: [],
  Identifier: [],
  If: ['branches', 'otherwise'],
  Import: ['specifiers', 'source', 'attributes'],
  ImportAttributes: ['value'],
  ImportSpecifier: ['local'],
  Index: ['index'],
  JsxAttribute: ['value'],
  JsxElement: ['attributes', 'children'],
  JsxText: [],
  Jump: [],
  Loop: ['target', 'value', 'constants', 'test', 'update', 'body'],
  Member: [],
  Meta: [],
  Number: [],
  Object: ['properties'],
  Package: [],
  Parameter: ['target', 'fallback'],
  Parens: ['body'],
  Property: ['decorators', 'key', 'value'],
  PropertyName: [],
  Range: ['from', 'to'],
  Regex: [],
  Return: ['value'],
  Shorthand: ['value', 'fallback'],
  Slice: ['from', 'to'],
  Spread: ['value'],
  String: [],
  Super: [],
  Switch: ['subject', 'cases', 'otherwise'],
  Tag: ['template'],
  Template: ['values'],
  This: [],
  Throw: ['value'],
  Try: ['body', 'caught', 'handler', 'finalizer'],
  TypeScript: ['values'],
  Unary: ['operand'],
  Update: ['target'],
  When: ['tests', 'body'],
  While: ['test', 'guard', 'body'],
  Yield: ['value'],
};

type Fields = Record<string, Node | Node[] | null>;

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  // Counting is several times as fast as `for of` until V8 has optimised a function.
  const fields = CHILDREN[node.type];
  for (let field = 0; field < fields.length; field++) {
    const value = (node as unknown as Fields)[fields[field]];
    if (Array.isArray(value)) for (let index = 0; index < value.length; index++) visit(value[index]);
    else if (value) visit(value);
  }
}

/** Puts what `replace` returns in place of each child. The caller sees to it that the new node fits there. */
export function replaceChildren(node: Node, replace: (child: Node) => Node): void {
  const fields = node as unknown as Fields;
  for (const field of CHILDREN[node.type]) {
    const value = fields[field];
    if (Array.isArray(value)) for (let index = 0; index < value.length; index++) value[index] = replace(value[index]);
    else if (value) fields[field] = replace(value);
  }
}

/** A copy of a node with what `replace` returns in place of each child. */
export function mapChildren<Kind extends Node>(node: Kind, replace: (child: Node) => Node): Kind {
  const fields = { ...node } as unknown as Fields;
  for (const field of CHILDREN[node.type] as readonly string[]) {
    const value = fields[field];
    if (value) fields[field] = Array.isArray(value) ? value.map((child) => replace(child)) : replace(value);
  }
  return fields as unknown as Kind;
}
