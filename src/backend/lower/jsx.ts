// JSX that no rewriter has turned into calls passes through, as in CoffeeScript.
import type * as Tree from '../../tree/nodes.js';
import { Level, type Base } from '../generator/coffeescript.js';
import { protect } from '../generator/fragments.js';
import type { Piece } from '../generator/own-nodes.js';
import { lower } from './lower.js';
import { located, type Lowering } from './lowering.js';

export function lowerElement(lowering: Lowering, node: Tree.JsxElement): Base {
  lowering.hasJsx = true;
  const pieces: Piece[] = [
    `<${node.name}`,
    ...node.attributes.flatMap((attribute) => lowerAttribute(lowering, attribute)),
  ];
  if (!node.children) pieces.push(' />');
  else pieces.push('>', ...node.children.flatMap((child) => lowerChild(lowering, child)), `</${node.name}>`);
  return located(new lowering.nodes.JsxPieces(pieces, Level.Paren), node);
}

function lowerAttribute(lowering: Lowering, node: Tree.JsxAttribute | Tree.Spread): Piece[] {
  if (node.type === 'Spread') return [' {', lower(lowering, node), '}'];
  const { name, value } = node;
  if (!value) return [` ${name}`];
  if (value.type === 'String' && !value.heredoc) return [` ${name}=`, lower(lowering, value)];
  return [` ${name}={`, lower(lowering, value.type === 'Parens' ? value.body : value), '}'];
}

function lowerChild(lowering: Lowering, node: Tree.JsxText | Tree.Expression): Piece[] {
  if (node.type === 'JsxText') return [protect(node.text)];
  const comments = (): Tree.Comment[] =>
    lowering.program.comments.filter(({ start }) => start > node.start && start < node.end);
  if (node.type === 'Block' && node.body.length === 0) return comments().length > 0 ? ['{}'] : [];
  const element = elementIn(node);
  // coffee keeps an element in braces if it holds a line comment.
  const isBare = element && comments().every(({ block }) => block);
  return isBare ? [lowerElement(lowering, element)] : ['{', lower(lowering, node), '}'];
}

function elementIn(node: Tree.Expression): Tree.JsxElement | undefined {
  if (node.type === 'Parens') return elementIn(node.body);
  if (node.type === 'Block') return node.body.length === 1 ? elementIn(node.body[0]) : undefined;
  return node.type === 'JsxElement' ? node : undefined;
}
