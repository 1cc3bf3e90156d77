// Recognises `using namespace`, and works out which names a namespace may hide.
import type { Call, Chain, Expression, Identifier, Node } from '../../tree/nodes.js';
import type { Binding } from '../scopes.js';
import { argumentsOf, membersOf, walk } from './edits.js';
import type { Unit } from './unit.js';

/** A stretch of the program in which one namespace is in force. */
export interface Region {
  /** Holds the namespace's object. */
  variable: string;
  /** What the stretch declares or assigns to. The namespace hides none of these. */
  own: Set<Binding>;
}

export interface NamespaceUse {
  /** The call of `using`. */
  call: Call;
  /** Whether it certainly has a callback, so that it ends with the statement. */
  hasCallback: boolean;
  /** Whether that callback is written there. */
  isInline: boolean;
}

export function namespaceUse(chain: Chain, { scopes }: Unit): NamespaceUse | undefined {
  const isFree = (node: Expression, name: string): node is Identifier =>
    node.type === 'Identifier' && node.name === name && scopes.isFree(node);
  const [call] = chain.links;
  if (call.type !== 'Call' || !isFree(chain.head, 'using')) return undefined;
  const [subject, extra] = call.args;
  if (subject?.type !== 'Chain' || !isFree(subject.head, 'namespace')) return undefined;

  const [source, second] = argumentsOf(subject) ?? [];
  const last =
    source?.type === 'Chain' && membersOf(source).join() === 'prototype,ns' ? source.links.at(-1) : undefined;
  const callback = second ?? extra ?? (last?.type === 'Call' ? last.args[0] : undefined);
  return { call, hasCallback: callback !== undefined, isInline: callback?.type === 'Function' };
}

export function regionOf(root: Node, { scopes, context }: Unit): Region {
  const own = new Set<Binding>();
  const functions = new Set<Node>();
  walk(root, (node) => {
    if (node.type === 'Function') functions.add(node);
    const binding = node.type === 'Identifier' ? scopes.bindingOf(node) : undefined;
    if (binding && (scopes.writes.has(node as Identifier) || functions.has(binding.scope.home.node))) own.add(binding);
  });
  return { variable: context.freshName('rewNames'), own };
}
