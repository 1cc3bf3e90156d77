// What an edition's library does differently, said with free names that the module rewriter provides.
import type { Span } from '../../source/source-file.js';
import { assign, block, call, embedded, func, identifier, member, parens, string } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { argumentsOf, literalOf, membersOf } from '../../tree/queries.js';
import type { Parser } from '../parser.js';

export const LOWERED_NAMES = ['__context__', '__package__', '__imported__', '__default__', '__global__'] as const;

export interface Lowering {
  parser: Parser;
  /** Whether the program binds no variable of this name. */
  isFree(name: string): boolean;
}

function named({ parser }: Lowering, name: (typeof LOWERED_NAMES)[number] | 'std', span: Span): Tree.Identifier {
  parser.names.add(name);
  return identifier(name, span);
}

const startsAt = (node: Tree.Node, name: string, lowering: Lowering): node is Tree.Chain =>
  node.type === 'Chain' && node.head.type === 'Identifier' && node.head.name === name && lowering.isFree(name);

/** `chain` with `value` in place of its head and its first `count` links. */
function startingWith(chain: Tree.Chain, count: number, value: Tree.Expression): Tree.Expression {
  if (chain.links.length === count) return value;
  const rest = chain.links.slice(count);
  return value.type === 'Chain'
    ? { ...chain, head: value.head, links: [...value.links, ...rest] }
    : { ...chain, head: value, links: rest };
}

const firstLinks = (chain: Tree.Chain, count: number): Tree.Expression =>
  count === 0 ? chain.head : { ...chain, end: chain.links[count - 1].end, links: chain.links.slice(0, count) };

const WITHOUT =
  '((object, ...keys) => Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key))))';

export function lowerForNode(node: Tree.Node, lowering: Lowering): Tree.Node {
  if (node.type === 'Identifier' && node.name === 'global' && lowering.isFree('global'))
    return parens([call(named(lowering, '__global__', node), [named(lowering, 'std', node)], node)], node);
  if (startsAt(node, 'Object', lowering) && membersOf(node)[0] === 'without')
    return startingWith(node, 1, embedded(WITHOUT, node.head));
  if (startsAt(node, 'imp', lowering) && argumentsOf(node) && mayBeCode(argumentsOf(node) ?? []))
    return startingWith(node, 1, call(named(lowering, '__default__', node.head), [firstLinks(node, 1)], node.links[0]));
  return node.type === 'Chain' ? lowerWait(node, lowering) : node;
}

/** Data may have a `default` of its own, and a name such as `#std` loads nothing. */
const mayBeCode = ([name, options]: Tree.Expression[]): boolean =>
  !/^#|\.(?:json|ya?ml|txt)$/.test(literalOf(name) ?? '') &&
  !(
    options?.type === 'Object' &&
    options.properties.some(
      (item) => item.type === 'Property' && /^(?:json|yaml|text)$/.test(literalOf(item.value) ?? ''),
    )
  );

/** `fn.wait args`, unless the value has a `wait` of its own, as a future does. */
function lowerWait(chain: Tree.Chain, lowering: Lowering): Tree.Expression {
  const { links, head } = chain;
  const index = links.findIndex(
    (link, at) =>
      link.type === 'Member' &&
      link.name === 'wait' &&
      links[at + 1]?.type === 'Call' &&
      links[at - 1]?.type !== 'Call',
  );
  const isLibrary = index === 0 && head.type === 'Identifier' && head.name === 'std';
  if (index < 0 || isLibrary || head.type === 'Super' || links.some(({ soak }) => soak)) return chain;
  const given = links[index + 1] as Tree.Call;
  const owner = identifier(lowering.parser.freshName('waited'), head);
  const test = embedded(`typeof ${owner.name} === "function" && !("wait" in ${owner.name})`, links[index]);
  const waiting = call(
    member(named(lowering, 'std', head), 'wait', links[index]),
    [{ ...owner }, ...given.args],
    given,
  );
  const own = call(member({ ...owner }, 'wait', links[index]), structuredClone(given.args), given);
  const { start, end } = chain;
  const branch: Tree.Branch = { type: 'Branch', start, end, test, negated: false, body: block([waiting], given) };
  const choice: Tree.If = { type: 'If', start, end, branches: [branch], otherwise: block([own], given) };
  return startingWith(chain, index + 2, parens([assign(owner, firstLinks(chain, index), head), choice], chain));
}

export function lowerForRust(node: Tree.Node, lowering: Lowering, isTopLevel: boolean): Tree.Node {
  if (node.type === 'This' && isTopLevel) return named(lowering, '__context__', node);
  if (node.type === 'Package') return call(named(lowering, '__package__', node), [string(node.name, node)], node);
  if (startsAt(node, 'imp', lowering) && argumentsOf(node)) {
    const loaded = call(named(lowering, '__imported__', node.head), [firstLinks(node, 1)], node.links[0]);
    const later = { ...func([], block([loaded], node), true, node), async: true };
    return startingWith(node, 1, call(parens([later], node), [], node.links[0]));
  }
  if (startsAt(node, 'using', lowering)) unwrapPrivateNamespace(argumentsOf(node) ?? [], lowering);
  return node;
}

/** A namespace that has a callback is private already. */
function unwrapPrivateNamespace(args: Tree.Expression[], lowering: Lowering): void {
  const [inner] = (args[0] && startsAt(args[0], 'pvt', lowering) && argumentsOf(args[0])) || [];
  if (inner && startsAt(inner, 'namespace', lowering) && argumentsOf(inner)?.length === 2) args[0] = inner;
}
