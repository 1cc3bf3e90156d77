// `wait` becomes `await` where that can stand. Elsewhere it stays a call of the library's function, which blocks.
import { ownerOf, waitCallIn, waitCalls } from '../../../analysis/awaiting.js';
import { call, identifier, parens, unary } from '../../../tree/builders.js';
import type { Chain, Node } from '../../../tree/nodes.js';
import { isAsync, walk } from '../../../tree/queries.js';
import { become, replaceStart } from '../../edits.js';
import type { Unit } from '../unit.js';

export function rewriteWait(unit: Unit): void {
  const { program } = unit;
  const calls = new Set<Node>(waitCalls(unit.facts));
  if (calls.size === 0) return;
  // `-wait f args` is an older way to write the same.
  walk(program.body, (node) => {
    if (node.type !== 'Unary' || node.operator !== '-' || !calls.has(node.operand)) return;
    calls.delete(node.operand);
    become(node, node.operand);
    calls.add(node);
  });

  const awaiting = ([...calls] as Chain[]).filter((chain) => {
    const owner = ownerOf(chain, unit.facts);
    return !owner || isAsync(owner);
  });
  for (const chain of awaiting) {
    const link = waitCallIn(chain);
    const awaitable = identifier(unit.runtime('awaitable', 'awaitable'), chain.head);
    // A namespace or the context may still have a `wait` of its own.
    const callee = link === chain.links[0] ? chain.head : awaitable;
    if (callee !== awaitable) unit.lastResorts.set(callee, awaitable);
    const awaited = unary('await', call(callee, link.args, link), chain);
    replaceStart(chain, chain.links.indexOf(link) + 1, parens([awaited], chain));
  }
}
