// CoffeeScript 1 reaches the parent through `__super__`. A method is any function that is assigned to a prototype's
// property, or in a class's body to the class's, and `super` in all that it holds calls the parent's of that name.
import { call, chain, embedded, GENERATED, identifier, member, string } from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import { findNode } from '../../../tree/queries.js';
import { isLeaf } from '../../common/shapes.js';
import type { Emitter } from '../emitter.js';
import { before, generated, hold, holdIn } from '../temporaries.js';
import type { MethodLiteral } from './functions.js';
import { callWithThis } from './splats.js';

/** The parent's prototype, or the parent itself. */
export function ancestorOf(owner: Tree.Expression, isStatic: boolean): Tree.Chain {
  const prototype = member(owner, '__super__', GENERATED);
  return isStatic ? member(prototype, 'constructor', GENERATED) : prototype;
}

/** The same assignment. If it makes a method that has `super`, the function knows what that calls. */
export function withInherited(emitter: Emitter, node: Tree.Assign): Tree.Assign {
  const { target, value } = node;
  if (value.type !== 'Function' || target.type !== 'Chain') return node;
  const { head, links } = target;
  const { frame, scope } = emitter;
  const className = frame.isArrow || frame.self === 'this' ? null : frame.self;
  const isClass =
    className !== null && (head.type === 'This' || (head.type === 'Identifier' && head.name === className));
  const isStatic = isClass && links.length === 1;
  let key = links[links.length - 1];
  const prototype = links[links.length - 2] as Tree.Link | undefined;
  if (!isStatic && !(prototype?.type === 'Member' && prototype.name === 'prototype')) return node;
  if (!findNode(value, ({ type }) => type === 'Super')) return node;

  const written = before(target, isStatic ? 0 : links.length - 2);
  const owner = hold(emitter, className && written.type === 'This' ? identifier(className, written) : written, 'base');
  let keyAgain: Tree.Link = { ...key, ...GENERATED };
  if (key.type === 'Index' && (!isLeaf(key.index) || key.index.type === 'Identifier')) {
    const { first, again } = holdIn(scope.temporary('name'), key.index);
    keyAgain = { ...key, ...GENERATED, index: again };
    key = { ...key, index: first };
  }
  const inherited = chain(ancestorOf({ ...owner.again, ...GENERATED }, isStatic), keyAgain);
  const method: MethodLiteral = { ...value, inherited };
  const path = prototype && !isStatic ? [prototype, key] : [key];
  return { ...node, target: { ...target, head: owner.first, links: path }, value: method };
}

function partsOf(emitter: Emitter, head: Tree.Node): { inherited: Tree.Expression; self: Tree.Expression } {
  const { heir, frame } = emitter;
  if (!heir) emitter.refuse("'super' can stand only in a method, or in a function that is assigned to 'A::name'", head);
  const inherited = heir?.inherited;
  return {
    inherited: inherited ? { ...inherited, head: { ...inherited.head, start: head.start } } : generated('undefined'),
    self: embedded(frame === heir?.frame ? 'this' : frame.receiver, GENERATED),
  };
}

const keyOf = (link: Tree.Link): Tree.Expression =>
  link.type === 'Index' ? link.index : string(link.type === 'Member' ? link.name : '', link);

const reflect = (verb: string, args: Tree.Expression[], at: Tree.Node): Tree.Chain =>
  call(member(identifier('Reflect', at), verb, at), args, at);

/** A chain that starts with `super`, as one that does not. Only in an accessor can a property follow the word. */
export function withoutSuper(emitter: Emitter, node: Tree.Chain): Tree.Chain {
  const { head, links } = node;
  const { inherited, self } = partsOf(emitter, head);
  const [first, second] = links;
  const andRest = (start: Tree.Chain, count: number): Tree.Chain => ({
    ...node,
    head: start.head,
    links: [...start.links, ...links.slice(count)],
  });
  if (first.type === 'Call') return andRest(callWithThis(emitter, inherited, self, first.args, head), 1);
  if (second?.type === 'Call')
    return andRest(callWithThis(emitter, chain(inherited, first), self, second.args, head), 2);
  return andRest(reflect('get', [inherited, keyOf(first), self], head), 1);
}

/** An accessor's `super.name = value`, as a call of the parent's setter. Undefined for any other assignment. */
export function asParentsSetter(emitter: Emitter, { target, value, operator }: Tree.Assign): Tree.Chain | undefined {
  if (target.type !== 'Chain' || target.head.type !== 'Super' || target.links.length > 1) return undefined;
  if (operator !== '=') emitter.refuse("only '=' can assign to a property of 'super'", target);
  const { inherited, self } = partsOf(emitter, target.head);
  return reflect('set', [inherited, keyOf(target.links[0]), value, self], target);
}
