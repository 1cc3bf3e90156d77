// `wait` becomes `await` where that can stand. Elsewhere it stays a call of the library's function, which blocks.
import { call, identifier, parens, unary } from '../../tree/builders.js';
import type { Chain, Node } from '../../tree/nodes.js';
import { argumentsOf, awaits, become, replaceStart, walk } from './edits.js';
import type { Unit } from './unit.js';

export function rewriteWait(unit: Unit): void {
  if (!unit.uses('wait')) return;
  const { scopes, program } = unit;
  const calls = new Set<Node>(scopes.usesOf('wait').filter((chain): chain is Chain => !!argumentsOf(chain)?.length));
  // `-wait f args` is an older way to write the same.
  walk(program.body, (node) => {
    if (node.type !== 'Unary' || node.operator !== '-' || !calls.has(node.operand)) return;
    calls.delete(node.operand);
    become(node, node.operand);
    calls.add(node);
  });

  const awaiting = ([...calls] as Chain[]).filter(({ head }) => {
    const home = head.type === 'Identifier' ? scopes.places.get(head)?.home : undefined;
    return home === scopes.top || (home?.node.type === 'Function' && (home.node.async || awaits(home.node.body)));
  });
  for (const chain of awaiting) {
    const callee = identifier(unit.runtime('awaitable', 'awaitable'), chain.head);
    const awaited = unary('await', call(callee, argumentsOf(chain) ?? [], chain.links[0]), chain);
    replaceStart(chain, 1, parens([awaited], chain));
    program.features.add('Await');
  }
}
