// `wait` becomes `await` where that can stand. Elsewhere it stays a call of the library's function, which blocks.
import { call, identifier, parens, unary } from '../../tree/builders.js';
import type { Call, Chain, Node } from '../../tree/nodes.js';
import { argumentsOf, awaits, become, membersOf, replaceStart, walk } from './edits.js';
import type { Unit } from './unit.js';

const waitCallIn = ({ links }: Chain): Call => links[links[0].type === 'Call' ? 0 : 1] as Call;

/** The chains that start `wait x` or `std.wait x`. */
export function waitCalls(unit: Unit): Chain[] {
  const bare = unit.usesOf('wait').filter(argumentsOf);
  const members = unit.usesOf('std').filter((chain) => membersOf(chain).join() === 'wait');
  return ([...bare, ...members] as Chain[]).filter((chain) => waitCallIn(chain)?.args?.length > 0);
}

export const isAsync = (node: Node): boolean => node.type === 'Function' && (node.async || awaits(node.body));

/** Whether a chain that a name heads stands at the top level or in an async function. */
export function canAwaitAt({ head }: Chain, { scopes }: Unit): boolean {
  const home = head.type === 'Identifier' ? scopes.places.get(head)?.home : undefined;
  return home !== undefined && (home === scopes.top || isAsync(home.node));
}

export function rewriteWait(unit: Unit): void {
  const { program } = unit;
  const calls = new Set<Node>(waitCalls(unit));
  if (calls.size === 0) return;
  // `-wait f args` is an older way to write the same.
  walk(program.body, (node) => {
    if (node.type !== 'Unary' || node.operator !== '-' || !calls.has(node.operand)) return;
    calls.delete(node.operand);
    become(node, node.operand);
    calls.add(node);
  });

  const awaiting = ([...calls] as Chain[]).filter((chain) => canAwaitAt(chain, unit));
  for (const chain of awaiting) {
    const link = waitCallIn(chain);
    const awaitable = identifier(unit.runtime('awaitable', 'awaitable'), chain.head);
    // A namespace or the context may still have a `wait` of its own.
    const callee = link === chain.links[0] ? chain.head : awaitable;
    if (callee !== awaitable) unit.lastResorts.set(callee, awaitable);
    const awaited = unary('await', call(callee, link.args, link), chain);
    replaceStart(chain, chain.links.indexOf(link) + 1, parens([awaited], chain));
    program.features.add('Await');
  }
}
