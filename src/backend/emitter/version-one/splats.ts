// CoffeeScript 1 spreads by index, so `...` takes anything that has a length, and no other iterable.
import type { Span } from '../../../source/source-file.js';
import { array, call, chain, constant, GENERATED, member } from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import type { Emitter } from '../emitter.js';
import { before, hold } from '../temporaries.js';
import { callHelper, sliceOf } from './helpers.js';

export const isSpread = (node: Tree.Node): node is Tree.Spread => node.type === 'Spread';

export const spreadsArguments = (link: Tree.Link): link is Tree.Call =>
  link.type === 'Call' && link.args.some(isSpread);

/** A new array of the items, of which at least one is spread. */
export function concatenated(emitter: Emitter, items: Tree.Expression[], span: Span): Tree.Expression {
  const first = items.findIndex(isSpread);
  const parts = items
    .slice(first)
    .map((item): Tree.Expression => (isSpread(item) ? sliceOf(emitter, [item.value], item) : array([item], item)));
  if (first > 0) parts.unshift(array(items.slice(0, first), span));
  return parts.length === 1 ? parts[0] : call(member(parts[0], 'concat', GENERATED), parts.slice(1), GENERATED);
}

/** What `apply` is given. One that is all the arguments is not copied, and so may be null. */
const listOf = (emitter: Emitter, args: Tree.Expression[], span: Span): Tree.Expression =>
  args.length === 1 && isSpread(args[0]) ? args[0].value : concatenated(emitter, args, span);

export function callWithThis(
  emitter: Emitter,
  callee: Tree.Expression,
  self: Tree.Expression,
  args: Tree.Expression[],
  span: Span,
): Tree.Chain {
  return emitter.spreadsByIndex && args.some(isSpread)
    ? call(member(callee, 'apply', span), [self, listOf(emitter, args, span)], span)
    : call(member(callee, 'call', span), [self, ...args], span);
}

/** The same chain, with `apply` for each call that spreads. */
export function withApply(emitter: Emitter, node: Tree.Chain): Tree.Chain {
  for (let index = node.links.findIndex(spreadsArguments); index >= 0; index = node.links.findIndex(spreadsArguments)) {
    const { args } = node.links[index] as Tree.Call;
    const key = node.links[index - 1] as Tree.Link | undefined;
    const isMethod = key?.type === 'Member' || key?.type === 'Index';
    const owner = isMethod ? hold(emitter, before(node, index - 1)) : null;
    const callee = owner && key ? chain(owner.first, key) : before(node, index);
    const applied = callWithThis(emitter, callee, owner?.again ?? constant('null', GENERATED), args, key ?? node);
    node = { ...node, head: applied.head, links: [...applied.links, ...node.links.slice(index + 1)] };
  }
  return node;
}

/** `new callee(args...)` */
export function constructed(emitter: Emitter, callee: Tree.Expression, { args }: Tree.Call, span: Span): Tree.Chain {
  return callHelper(emitter, 'construct', [callee, listOf(emitter, args, span)], span);
}
