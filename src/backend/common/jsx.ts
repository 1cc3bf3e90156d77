// JSX that no rewriter has turned into calls passes through, as in CoffeeScript.
import type { Span } from '../../source/source-file.js';
import type * as Tree from '../../tree/nodes.js';
import type { Job } from '../backend.js';

/** An element as its own text and the expressions that stand in it. */
export function elementParts(job: Job, node: Tree.JsxElement): (string | Tree.Expression)[] {
  job.hasJsx = true;
  const opening = [`<${node.name}`, ...node.attributes.flatMap(attributeParts)];
  if (!node.children) return [...opening, ' />'];
  return [...opening, '>', ...node.children.flatMap((child) => childParts(job, child)), `</${node.name}>`];
}

function attributeParts(node: Tree.JsxAttribute | Tree.Spread): (string | Tree.Expression)[] {
  if (node.type === 'Spread') return [' {', node, '}'];
  const { name, value } = node;
  if (!value) return [` ${name}`];
  if (value.type === 'String' && !value.heredoc) return [` ${name}=`, value];
  return [` ${name}={`, value.type === 'Parens' ? value.body : value, '}'];
}

function childParts(job: Job, node: Tree.JsxText | Tree.Expression): (string | Tree.Expression)[] {
  if (node.type === 'JsxText') return [node.text];
  if (node.type === 'Block' && node.body.length === 0) return commentsIn(job, node).length > 0 ? ['{}'] : [];
  const element = elementIn(node);
  // coffee keeps an element in braces if it holds a line comment.
  return element && commentsIn(job, node).every(({ block }) => block) ? [element] : ['{', node, '}'];
}

function elementIn(node: Tree.Expression): Tree.JsxElement | undefined {
  if (node.type === 'Parens') return elementIn(node.body);
  if (node.type === 'Block') return node.body.length === 1 ? elementIn(node.body[0]) : undefined;
  return node.type === 'JsxElement' ? node : undefined;
}

function commentsIn({ commentsInOrder: comments }: Job, { start, end }: Span): Tree.Comment[] {
  let low = 0;
  for (let high = comments.length; low < high;) {
    const middle = (low + high) >> 1;
    if (comments[middle].start > start) high = middle;
    else low = middle + 1;
  }
  let past = low;
  while (past < comments.length && comments[past].start < end) past++;
  return comments.slice(low, past);
}
