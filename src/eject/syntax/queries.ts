import { forEachChild, parentOf, type Node, type NodeOf, type Span } from './parse.js';

export type Identifier = NodeOf<'Identifier'>;
export type Member = NodeOf<'MemberExpression'>;
export type Call = NodeOf<'CallExpression'>;
export type AnyFunction = NodeOf<'FunctionExpression' | 'FunctionDeclaration' | 'ArrowFunctionExpression'>;

export const isFunction = (node: Node): node is AnyFunction =>
  node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration' || node.type === 'ArrowFunctionExpression';

export const isName = (node: Node | null | undefined, name: string): boolean =>
  node?.type === 'Identifier' && node.name === name;

export const isNull = (node: Node): boolean => node.type === 'Literal' && node.raw === 'null';

/** The `b` of `a.b`. */
export const propertyOf = (node: Node | null | undefined): string | undefined =>
  node?.type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier'
    ? node.property.name
    : undefined;

/** `a.b.c` or `this.a` as text, and an empty string for any other code. */
export function pathOf(node: Node | null | undefined): string {
  if (node?.type !== 'MemberExpression')
    return node?.type === 'Identifier' ? node.name : node?.type === 'ThisExpression' ? 'this' : '';
  const [owner, name] = [pathOf(node.object), propertyOf(node)];
  return owner && name && !node.optional ? `${owner}.${name}` : '';
}

/** The call of which some code is the function. */
export function callOf(node: Node): Call | undefined {
  const parent = parentOf(node);
  return parent.type === 'CallExpression' && parent.callee === node ? parent : undefined;
}

/** The member of which some code is the object. */
export function memberOf(node: Node): Member | undefined {
  const parent = parentOf(node);
  return parent.type === 'MemberExpression' && parent.object === node ? parent : undefined;
}

export function closest<Found extends Node>(node: Node, test: (node: Node) => node is Found): Found | undefined {
  for (let at = node; at.type !== 'Program';) if (test((at = parentOf(at)))) return at;
  return undefined;
}

/** The nodes inside one that pass a test. It does not look into those that `stops` names. */
export function findAll(node: Node, test: (node: Node) => boolean, stops?: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  const visit = (child: Node): void => {
    if (test(child)) found.push(child);
    if (!stops?.(child)) forEachChild(child, visit);
  };
  forEachChild(node, visit);
  return found;
}

export const hasOwnThis = (node: Node): boolean => isFunction(node) && node.type !== 'ArrowFunctionExpression';

/** The same within a function and its arrow functions. */
export const findOwn = (node: Node, test: (node: Node) => boolean): Node[] => findAll(node, test, hasOwnThis);

export const isThis = (node: Node): boolean => node.type === 'ThisExpression' || node.type === 'Super';

/** `arguments`, `new.target`, or an `eval` that could read them. */
export const isOfCall = (node: Node): boolean =>
  node.type === 'MetaProperty' ? node.meta.name === 'new' : isName(node, 'arguments') || isName(node, 'eval');

/** Whether code is assigned, updated or deleted. */
export function isWritten(node: Node): boolean {
  const parent = parentOf(node);
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'Property':
      return parent.value === node && parentOf(parent).type === 'ObjectPattern';
    default:
      return ['UpdateExpression', 'ArrayPattern', 'RestElement'].includes(parent.type);
  }
}

export const isDirective = (node: Node | undefined): boolean =>
  node?.type === 'ExpressionStatement' && node.directive !== undefined;

/** The one variable of a declaration. */
export const soleDeclarator = (node: Node | undefined): NodeOf<'VariableDeclarator'> | undefined =>
  node?.type === 'VariableDeclaration' && node.declarations.length === 1 ? node.declarations[0] : undefined;

/** The function around a whole file. */
export function wrapperOf({ body }: NodeOf<'Program'>): NodeOf<'FunctionExpression'> | undefined {
  const call = body.length === 1 && body[0].type === 'ExpressionStatement' ? body[0].expression : undefined;
  if (call?.type !== 'CallExpression' || propertyOf(call.callee) !== 'call') return undefined;
  const { object } = call.callee as Member;
  const isPlain = object.type === 'FunctionExpression' && !object.id && object.params.length === 0;
  return isPlain && call.arguments.map(pathOf).join() === 'this' ? object : undefined;
}

export const topOf = (program: NodeOf<'Program'>): Node[] => wrapperOf(program)?.body.body ?? program.body;

/** The `c` of `a.b.c`, or a variable's name. */
export const lastNameOf = (node: Node): string => (node.type === 'Identifier' ? node.name : (propertyOf(node) ?? ''));

export const looksLikeClass = (name: string): boolean => /^[_$]*[A-Z]/.test(name) || name === 'constructor';

/** Where a function's text goes on after its keywords and its name. */
export function signatureStart(node: AnyFunction, code: string): number {
  const { typeParameters } = node as { typeParameters?: Span };
  return typeParameters?.start ?? code.indexOf('(', node.id?.end ?? node.start);
}

export const keywordsOf = ({ async, generator }: AnyFunction, word: 'function' | ''): string =>
  `${async ? 'async ' : ''}${word}${generator ? '*' : ''}`;

/** `let a;` */
export const isBareDeclaration = (node: Node | undefined): boolean =>
  node?.type === 'VariableDeclaration' && node.kind === 'let' && node.declarations.every(({ init }) => !init);
