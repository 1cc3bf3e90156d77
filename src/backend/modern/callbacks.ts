// The functions that `--loose` takes to have no use for what their callbacks return.
import type * as Tree from '../../tree/nodes.js';

const FUNCTIONS = ['setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask', 'describe', 'context', 'suite'];
const METHODS = ['forEach', 'nextTick', 'addEventListener'];

export function callbacksForEffect({ head, links }: Tree.Chain): Tree.FunctionLiteral[] {
  return links.flatMap((link, index) => {
    const callee: Tree.Node = index > 0 ? links[index - 1] : head;
    const names = callee.type === 'Member' ? METHODS : FUNCTIONS;
    if (link.type !== 'Call' || !('name' in callee) || typeof callee.name !== 'string') return [];
    const isKnown = names.includes(callee.name) || (callee === head && callee.name === 'Promise');
    return isKnown ? link.args.filter((each) => each.type === 'Function') : [];
  });
}
