// Where a file awaits, and where its `wait` can.
import type { Call, Chain, Identifier, Node } from '../tree/nodes.js';
import { argumentsOf, awaits, findNode, membersOf } from '../tree/queries.js';
import { Facts } from './facts.js';
import { outlineOfBackticks } from './javascript.js';

export const waitCallIn = ({ links }: Chain): Call => links[links[0].type === 'Call' ? 0 : 1] as Call;

/** The chains that start `wait x` or `std.wait x`. */
export function waitCalls(facts: Facts): Chain[] {
  const bare = facts.usesOf('wait').filter(argumentsOf);
  const members = facts.usesOf('std').filter((chain) => membersOf(chain).join() === 'wait');
  return ([...bare, ...members] as Chain[]).filter((chain) => waitCallIn(chain)?.args?.length > 0);
}

/** The function or class around a chain that a name heads. */
export function ownerOf({ head }: Chain, { scopes }: Facts): Node | undefined {
  const home = scopes.places.get(head as Identifier)?.home;
  return home === scopes.top ? undefined : home?.node;
}

export function awaitsAtTop(facts: Facts): boolean {
  const { features, body } = facts.program;
  if (features.has('Await') && awaits(body)) return true;
  return waitCalls(facts).some((chain) => !ownerOf(chain, facts)) || backticksAwait(facts);
}

function backticksAwait({ program }: Facts): boolean {
  const awaitsInside = (node: Node): boolean =>
    node.type === 'Embedded' && node.code.includes('await') && outlineOfBackticks(node).awaits;
  const isTopLevel = ({ type }: Node): boolean => type !== 'Function' && type !== 'Class';
  return program.features.has('Embedded') && findNode(program.body, awaitsInside, isTopLevel) !== undefined;
}

/** In CoffeeScript 1 the word is a name. If nothing defines it, version 2's keyword was probably meant. */
export function freeAwaitIn(facts: Facts): Identifier | undefined {
  if (!facts.program.names.has('await')) return undefined;
  const { allScopes } = facts;
  return [...allScopes.places.keys()].find((name) => name.name === 'await' && allScopes.isFree(name));
}
