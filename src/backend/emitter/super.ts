// `super(...)` calls the parent's constructor or its method of the same name.
import { assign, chain, embedded, GENERATED } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { forEachChild, mapChildren } from '../../tree/walk.js';
import { isCall, isThisMember } from '../common/shapes.js';
import { forEachTarget } from '../common/targets.js';
import { writeList } from './blocks.js';
import { DROPPED } from './destination.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import type { Method } from './frame.js';
import { Place } from './precedence.js';
import { writeStatement } from './statements.js';
import { generated } from './temporaries.js';

const OUTSIDE_METHOD = "'super' can stand only in a class's method";

const callsSuper = (node: Tree.Node): node is Tree.Chain & { links: [Tree.Call] } =>
  node.type === 'Chain' && node.head.type === 'Super' && node.links[0].type === 'Call';

const startsWithField = (node: Tree.Node): node is Tree.Chain & { links: [Tree.Member] } =>
  node.type === 'Chain' && node.head.type === 'This' && node.links[0].type === 'Member' && !node.links[0].soak;

/** Writes the start of a chain whose head is `super`, and tells how many of its links that took. */
export function writeSuper(emitter: Emitter, { head, links }: Tree.Chain): number {
  const { out, frame } = emitter;
  const { method } = frame;
  const [link] = links;
  if (!method?.isConstructor || link.type !== 'Call') {
    if (isCall(link)) writeExpression(emitter, parentsMethod(emitter, head as Tree.Super), Place.Head);
    else if (method) out.write('super', head.start);
    else emitter.refuse(OUTSIDE_METHOD, head);
    return 0;
  }
  const call = out.aside(() => writeCall(emitter, head, link, method));
  if (method.afterSuper.length === 0) {
    out.append(call);
    return 1;
  }
  const result = emitter.scope.temporary('ref');
  out.write(`(${result} = `);
  out.append(call);
  out.write(', ');
  writeList(emitter, [...method.afterSuper, generated(result)]);
  out.write(')');
  return 1;
}

/** What `super` stands for when it is called in a method: the parent's method of the same name. */
export function parentsMethod(emitter: Emitter, head: Tree.Super): Tree.Expression {
  const { method } = emitter.frame;
  if (method && !method.isConstructor) return chain(head, parentsKey(emitter, method));
  emitter.refuse(method ? "a constructor's 'super' can only be called" : OUTSIDE_METHOD, head);
  return generated('super');
}

/** Writes a constructor's `super(...)` and what must follow it as statements. False if the node is anything else. */
export function writeSuperStatement(emitter: Emitter, node: Tree.Expression): boolean {
  const { method } = emitter.frame;
  if (!method?.isConstructor || !callsSuper(node) || node.links.length > 1) return false;
  writeCall(emitter, node.head, node.links[0], method);
  emitter.out.write(';');
  for (const statement of method.afterSuper) writeStatement(emitter, statement, DROPPED);
  return true;
}

function writeCall(emitter: Emitter, head: Tree.Node, { args }: Tree.Call, { fields }: Method): void {
  emitter.out.write('super(', head.start);
  writeList(emitter, fields ? args.map((arg) => withParameters(arg, fields)) : args);
  emitter.out.write(')');
}

/** There is no `this` before `super`, so `@name` in its arguments can only mean the parameter. */
function withParameters<Node extends Tree.Node>(node: Node, fields: ReadonlyMap<string, string>): Node {
  if (node.type === 'Function' && !node.bound) return node;
  const copy = mapChildren(node.type === 'Shorthand' ? spelledOut(node) : node, (child) =>
    withParameters(child, fields),
  ) as Node;
  const variable = startsWithField(copy) && fields.get(copy.links[0].name);
  if (!variable) return copy;
  const head = embedded(variable, copy);
  return (copy.links.length > 1 ? { ...copy, head, links: copy.links.slice(1) } : head) as Node;
}

/** `{@name}` as `{name: @name}`. */
function spelledOut(node: Tree.Shorthand): Tree.Node {
  const { value, start, end } = node;
  if (!isThisMember(value) || node.fallback) return node;
  const key: Tree.PropertyName = { type: 'PropertyName', start, end, name: value.links[0].name };
  return { type: 'Property', start, end, key, static: false, value };
}

/** A computed key is kept in a variable as the class is made, so that `super` need not evaluate it again. */
function parentsKey({ scope }: Emitter, method: Method): Tree.Member | Tree.Index {
  const { key } = method;
  if (method.stable || key.type === 'Member') return { ...key, ...GENERATED };
  const name = generated((scope.parent ?? scope).temporary('name'));
  method.key = { ...key, index: assign(name, key.index, GENERATED) };
  return { ...key, ...GENERATED, index: name };
}

/** Checks the order of `super` and `this` in a constructor, and tells whether it calls `super` or was refused. */
export function checkConstructor(
  emitter: Emitter,
  node: Tree.FunctionLiteral,
  hasParent: boolean,
  fields: ReadonlyMap<string, string>,
): boolean {
  let isCalled = false;
  let isRefused = false;
  const refuse = (reason: string, at: Tree.Node): void => {
    // The call of `super` may be among the statements that the parser dropped.
    if (!isRefused && !emitter.job.program.isRepaired) emitter.refuse(reason, at);
    isRefused = true;
  };
  const checkArgument = (part: Tree.Node): void => {
    if (startsWithField(part) && !fields.has(part.links[0].name))
      refuse("cannot use 'this' before calling super, even in its arguments", part);
    forEachChild(part, checkArgument);
  };
  const visit = (part: Tree.Node): void => {
    if (callsSuper(part)) {
      if (!hasParent) refuse("'super' cannot be called in the constructor of a class that extends nothing", part);
      for (const arg of part.links[0].args)
        if (arg.type !== 'Class' && (arg.type !== 'Function' || arg.bound)) checkArgument(arg);
      isCalled = true;
      part.links.slice(1).forEach(visit);
    } else if (hasParent && !isCalled && (part.type === 'This' || (part.type === 'Property' && part.static)))
      refuse("cannot use 'this' before calling super", part);
    else if (part.type !== 'Function' || part.bound) forEachChild(part, visit);
  };
  const targets = new Set<Tree.Node>();
  for (const { target } of node.parameters)
    forEachTarget(target, (part) => targets.add(part.type === 'Spread' ? part.value : part), false);
  const checkDefault = (part: Tree.Node): void => {
    if (targets.has(part) && isThisMember(part)) return;
    if (part.type === 'This') visit(part);
    if (callsSuper(part)) refuse("'super' cannot be called in a parameter's default", part);
    else if (part.type !== 'Function' || part.bound) forEachChild(part, checkDefault);
  };
  node.parameters.forEach(checkDefault);
  visit(node.body);
  return isCalled || isRefused;
}
