// Makers of common nodes. Each takes the span that its output should map to.
import type { Span } from '../source/source-file.js';
import { NOWHERE } from '../source/source-set.js';
import type * as Tree from './nodes.js';
import { escapeText } from './strings.js';

/** The span of code that stands for no source. */
export const GENERATED: Span = { start: NOWHERE, end: NOWHERE };

export function identifier(name: string, { start, end }: Span): Tree.Identifier {
  return { type: 'Identifier', start, end, name };
}

export function constant(value: Tree.Constant['value'], { start, end }: Span): Tree.Constant {
  return { type: 'Constant', start, end, value };
}

export function string(value: string, { start, end }: Span): Tree.StringLiteral {
  return { type: 'String', start, end, text: escapeText(value), quote: '"', heredoc: false };
}

export function number(value: number, { start, end }: Span): Tree.NumberLiteral {
  return { type: 'Number', start, end, text: `${value}` };
}

export function embedded(code: string, { start, end }: Span): Tree.Embedded {
  return { type: 'Embedded', start, end, code };
}

export function block(body: Tree.Expression[], { start, end }: Span): Tree.Block {
  return { type: 'Block', start, end, body };
}

export function parens(body: Tree.Expression[], span: Span): Tree.Parens {
  return { type: 'Parens', start: span.start, end: span.end, body: block(body, span) };
}

export function array(elements: Tree.Expression[], { start, end }: Span): Tree.ArrayLiteral {
  return { type: 'Array', start, end, elements };
}

export function object(properties: Tree.ObjectLiteral['properties'], { start, end }: Span): Tree.ObjectLiteral {
  return { type: 'Object', start, end, properties, implicit: false };
}

export function property(name: string, value: Tree.Expression, span: Span): Tree.Property {
  return { type: 'Property', start: span.start, end: span.end, key: string(name, span), static: false, value };
}

export function assign(target: Tree.Expression, value: Tree.Expression, { start, end }: Span): Tree.Assign {
  return { type: 'Assign', start, end, operator: '=', target, value };
}

export function unary(operator: Tree.Unary['operator'], operand: Tree.Expression, { start, end }: Span): Tree.Unary {
  return { type: 'Unary', start, end, operator, operand };
}

export function binary(operator: string, left: Tree.Expression, right: Tree.Expression, span: Span): Tree.Binary {
  return { type: 'Binary', start: span.start, end: span.end, operator, negated: false, left, right };
}

export function parameter(target: Tree.Expression): Tree.Parameter {
  return { type: 'Parameter', start: target.start, end: target.end, target, fallback: null, rest: false };
}

export function func(parameters: Tree.Parameter[], body: Tree.Block, bound: boolean, span: Span): Tree.FunctionLiteral {
  return { type: 'Function', start: span.start, end: span.end, parameters, body, bound, async: false, name: null };
}

/** `head` with one more link. A chain is copied, not nested. */
export function chain(head: Tree.Expression, link: Tree.Link): Tree.Chain {
  const start = head.start || link.start;
  return head.type === 'Chain'
    ? { type: 'Chain', start, end: link.end, head: head.head, links: [...head.links, link] }
    : { type: 'Chain', start, end: link.end, head, links: [link] };
}

export function member(owner: Tree.Expression, name: string, { start, end }: Span): Tree.Chain {
  return chain(owner, { type: 'Member', start, end, name, soak: false });
}

export function call(callee: Tree.Expression, args: Tree.Expression[], { start, end }: Span): Tree.Chain {
  return chain(callee, { type: 'Call', start, end, args, soak: false, implicit: false });
}

/** `{ name }` or `{ name = fallback }` as a property with a key, whose value is free to change. */
export function longhand(node: Tree.Shorthand, name: string, value: Tree.Expression): Tree.Property {
  const { start, end, fallback } = node;
  const key: Tree.PropertyName = { type: 'PropertyName', start, end, name };
  return { type: 'Property', start, end, key, static: false, value: fallback ? assign(value, fallback, node) : value };
}
