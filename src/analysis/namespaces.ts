// Recognises `using namespace`, and works out which of the program's own names a namespace may hide.
import type { Call, Chain, Expression, Identifier, Node } from '../tree/nodes.js';
import { membersOf, walk } from '../tree/queries.js';
import { Facts } from './facts.js';
import type { Binding } from './scopes.js';

export interface NamespaceUse {
  /** The call of `using`. */
  call: Call;
  /** False for `using make ->`, where only the running program knows whether `make` gives a namespace. */
  isCertain: boolean;
  /** Whether it is `std::ns`, which like the rest of the library hides no name that the program binds. */
  isLibrary: boolean;
  /** Whether it certainly has a callback, so that it ends with the statement. */
  hasCallback: boolean;
  /** Whether that callback is written there. */
  isInline: boolean;
  /** The chain that makes the namespace, and the object that it is given. */
  subject: Chain;
  source?: Expression;
}

const holdsFunction = ({ head, links }: Chain): boolean =>
  !(head.type === 'Identifier' && head.name === 'Usage') &&
  links.some((link) => link.type === 'Call' && link.args.some(({ type }) => type === 'Function'));

export function namespaceUse(chain: Chain, { scopes, edition }: Facts): NamespaceUse | undefined {
  const isFree = (node: Expression, name: string): node is Identifier =>
    node.type === 'Identifier' && node.name === name && scopes.isFree(node);
  const [call] = chain.links;
  if (call.type !== 'Call' || !isFree(chain.head, 'using')) return undefined;
  const [first, extra] = call.args;
  const subject = first?.type === 'Parens' && first.body.body.length === 1 ? first.body.body[0] : first;
  if (subject?.type !== 'Chain') return undefined;
  const isMember = isFree(subject.head, 'std') && membersOf(subject)[0] === 'namespace';
  if (!isMember && !isFree(subject.head, 'namespace')) {
    return holdsFunction(subject) && edition !== 'rust'
      ? { call, isCertain: false, isLibrary: false, hasCallback: true, isInline: false, subject }
      : undefined;
  }

  const link = subject.links[isMember ? 1 : 0];
  const [source, second] = link?.type === 'Call' ? link.args : [];
  const isNs = source?.type === 'Chain' && membersOf(source).join() === 'prototype,ns';
  const last = isNs ? source.links.at(-1) : undefined;
  const callback = second ?? extra ?? (last?.type === 'Call' ? last.args[0] : undefined);
  // There, a namespace without a callback is copied into the context.
  if (edition === 'rust' && !callback) return undefined;
  const isLibrary = isNs || (source !== undefined && isFree(source, 'std'));
  const isInline = callback?.type === 'Function';
  return { call, isCertain: true, isLibrary, hasCallback: callback !== undefined, isInline, subject, source };
}

/** A namespace hides nothing that its stretch declares or assigns to. */
export function hidingIn(root: Node, { isLibrary }: NamespaceUse, { scopes }: Facts): (binding: Binding) => boolean {
  const own = new Set<Binding>();
  const functions = new Set<Node>();
  walk(root, (node) => {
    if (node.type === 'Function') functions.add(node);
    const binding = node.type === 'Identifier' ? scopes.bindingOf(node) : undefined;
    if (binding && (scopes.writes.has(node as Identifier) || functions.has(binding.scope.home.node))) own.add(binding);
  });
  return (binding) => !isLibrary && !own.has(binding);
}
