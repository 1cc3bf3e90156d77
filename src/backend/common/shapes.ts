// Questions about the shape of an expression, which several constructs ask.
import type * as Tree from '../../tree/nodes.js';

/** A name or a literal that holds no other code. */
export function isLeaf({ type }: Tree.Node): boolean {
  return (
    type === 'Identifier' ||
    type === 'This' ||
    type === 'String' ||
    type === 'Number' ||
    type === 'Constant' ||
    type === 'Regex' ||
    type === 'Embedded'
  );
}

export const isCall = (link: Tree.Link): link is Tree.Call | Tree.Tag => link.type === 'Call' || link.type === 'Tag';

/** `@name` */
export const isThisMember = (node: Tree.Node): node is Tree.Chain & { links: [Tree.Member] } =>
  node.type === 'Chain' && node.head.type === 'This' && node.links.length === 1 && node.links[0].type === 'Member';

/** A number as written, with or without a sign. */
export function isNumber(node: Tree.Node): boolean {
  const isSigned = node.type === 'Unary' && (node.operator === '-' || node.operator === '+');
  const unsigned = isSigned ? node.operand : node;
  return unsigned.type === 'Constant'
    ? unsigned.value === 'Infinity' || unsigned.value === 'NaN'
    : unsigned.type === 'Number';
}

/** Whether code holds together anywhere, so that parentheses around it can go. */
export function isAtomic(node: Tree.Expression): boolean {
  switch (node.type) {
    case 'Chain':
      return node.head.type !== 'Unary' && node.links.every((link) => !link.soak && !isCall(link));
    case 'Array':
    case 'Object':
    case 'Parens':
    case 'Range':
    case 'Template':
    case 'Meta':
    case 'JsxElement':
      return true;
    default:
      return isLeaf(node) && node.type !== 'Embedded';
  }
}

/** What is left without parentheses. Those around backticks stay, since nobody knows what they hold together. */
export function withoutParens(node: Tree.Expression): Tree.Expression {
  while (node.type === 'Parens') {
    const { body } = node.body;
    if (body.length !== 1) return node.body;
    if (body[0].type === 'Embedded') break;
    node = body[0];
  }
  return node;
}

/** Whether a literal could be assigned to by JavaScript's own destructuring, with nothing else written. */
export function isPlainPattern(node: Tree.ArrayLiteral | Tree.ObjectLiteral): boolean {
  if (node.type === 'Object') return node.properties.every(isPlainProperty);
  const last = node.elements.length - 1;
  return (
    last >= 0 &&
    node.elements.every((item, index) => isPlainElement(item) && (item.type !== 'Spread' || index === last))
  );
}

export function isPlainElement(node: Tree.Expression): boolean {
  const target = node.type === 'Spread' ? node.value : node;
  return isTarget(target) && (target.type !== 'Chain' || isAtomic(target));
}

function isPlainProperty(node: Tree.ObjectLiteral['properties'][number]): boolean {
  if (node.type === 'Spread') return node.value.type !== 'Object' && isPlainElement(node);
  if (node.type === 'Shorthand') return node.value.type === 'ComputedKey' || isTarget(node.value);
  return node.value.type === 'Array' || isTarget(node.value);
}

/** Whether something can be a part of a plain pattern. */
export function isTarget(node: Tree.Expression): boolean {
  switch (node.type) {
    case 'Identifier':
    case 'Assign':
    case 'Hole':
    case 'TypeScript':
      return true;
    case 'Chain':
      return !isCall(node.links[node.links.length - 1]);
    case 'Array':
    case 'Object':
      return isPlainPattern(node);
    default:
      return false;
  }
}

export const isPattern = (node: Tree.Node): node is Tree.ArrayLiteral | Tree.ObjectLiteral =>
  node.type === 'Array' || node.type === 'Object';

/** `'use strict'`, as the user or a rewriter wrote it. */
export const isDirective = (node: Tree.Node): boolean =>
  node.type === 'String' || (node.type === 'Embedded' && /^['"]use /.test(node.code));
