import type { Span } from '../../../source/source-file.js';
import { call, identifier, member } from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import type { Emitter } from '../emitter.js';

export function callHelper(
  emitter: Emitter,
  helper: 'bind' | 'construct' | 'extend',
  args: Tree.Expression[],
  span: Span,
): Tree.Chain {
  return call(identifier(emitter.helper(helper), span), args, span);
}

/** A copy of anything that has a length, or of a part of it. */
export function sliceOf(emitter: Emitter, args: Tree.Expression[], span: Span): Tree.Chain {
  return call(member(identifier(emitter.helper('slice'), span), 'call', span), args, span);
}
