// In version 2 a class is JavaScript's: it is no plain function, and its methods are hidden and made before all else.
import * as changes from '../../diagnostics/catalog/upgrade.js';
import type * as Tree from '../../tree/nodes.js';
import { findNode, keyOf, walk } from '../../tree/queries.js';
import { isConstructor, nameOf, ownMemberIn, pathOf, type Change, type ClassMember, type Survey } from './survey.js';
import { calleeLength, findMember, lineageOf, madeBy, valueBefore, valueOf, type Value } from './values.js';

/** The usual names of functions that copy properties, and of those that go through them. */
const COPIES = /^_*(?:assign(?:In|Own)?|extend(?:Own)?|defaults|merge|mix(?:in|In|es)?|include)$/;
const LISTS = /^_*(?:keys(?:In)?|allKeys|values|entries|pairs|toPairs|forOwn|forIn|functions|methods)$/;

const isClass = (value: Value | undefined): value is Value => value?.node.type === 'Class' && !value.isInstance;
const isMember = (link: Tree.Link | undefined, ...names: string[]): boolean =>
  link?.type === 'Member' && names.includes(link.name);

export function* ofCalls(survey: Survey): Generator<Change> {
  for (const at of survey.all('Chain')) {
    const outer = survey.parentOf(at);
    const made = outer?.type === 'Unary' && outer.operator === 'new' ? calleeLength(at) : -1;
    for (const [count, { type }] of at.links.entries()) {
      if (type !== 'Call' || count === made) continue;
      const isLent = isMember(at.links[count - 1], 'call', 'apply');
      if (isClass(valueBefore(at, isLent ? count - 1 : count, survey)))
        yield { problem: changes.classAsFunction(isLent ? 'lent' : 'called'), at };
    }
    const isSet = outer?.type === 'Assign' && outer.target === at && isMember(at.links.at(-1), 'prototype');
    if (isSet && isClass(valueBefore(at, at.links.length - 1, survey)))
      yield { problem: changes.classAsFunction('prototype'), at };
  }
  for (const at of survey.all('Unary')) {
    const made = at.operator === 'new' && madeBy(at, survey);
    if (!made || made.node.type !== 'Function') continue;
    const method = made.survey.methodOf(made.node);
    if (method ? !isConstructor(method) : made.node.bound)
      yield { problem: changes.classAsFunction(method ? 'method' : 'arrow'), at };
  }
  for (const at of survey.all('Binary')) {
    const method = at.operator === 'instanceof' && at.left.type === 'This' && survey.methodOf(survey.receiverOf(at));
    if (method && isConstructor(method) && pathOf(at.right)?.split('.').pop() === nameOf(method.owner))
      yield { problem: changes.classAsFunction('guard'), at };
  }
}

/** Each call of a function by name. `isMixin` says that it is called on `this`, which is then what it copies into. */
function* namedCalls({ head, links }: Tree.Chain) {
  for (const [index, link] of links.entries()) {
    const callee = index === 0 ? head : links[index - 1];
    if (link.type === 'Call' && (callee.type === 'Identifier' || callee.type === 'Member'))
      yield { name: callee.name, args: link.args, isMixin: index === 1 && head.type === 'This' };
  }
}

export function* ofEnumeration(survey: Survey): Generator<Change> {
  const hides = (owner: Value, isStatic: boolean): boolean =>
    [...lineageOf(owner)].some(({ node, survey: home }) =>
      home.membersOf(node).some((each) => each.method && each.isStatic === isStatic && !isConstructor(each)),
    );
  const losesKeys = (node: Tree.Expression, seesInherited: boolean): boolean => {
    if (node.type === 'Chain' && isMember(node.links.at(-1), 'prototype')) {
      const owner = valueBefore(node, node.links.length - 1, survey);
      // What is not known is a class more often than not.
      return owner
        ? isClass(owner) && hides(owner, false)
        : !/^(?:Object|Array|String|Function)\.\w+$/.test(pathOf(node) ?? '');
    }
    const value = valueOf(node, survey);
    return value?.node.type === 'Class' && (seesInherited || !value.isInstance) && hides(value, !value.isInstance);
  };
  for (const { kind, own, source } of survey.all('For'))
    if (kind === 'of' && losesKeys(source, !own)) yield { problem: changes.hiddenMethods(), at: source };
  for (const { name, args, isMixin } of survey.all('Chain').flatMap((chain) => [...namedCalls(chain)])) {
    const sources = COPIES.test(name)
      ? args.slice(isMixin || args.length === 1 ? 0 : 1)
      : LISTS.test(name)
        ? args.slice(0, 1)
        : [];
    for (const at of sources) if (losesKeys(at, false)) yield { problem: changes.hiddenMethods(), at };
  }
}

export function* ofClassBodies(survey: Survey): Generator<Change> {
  for (const owner of survey.all('Class')) {
    const members = survey.membersOf(owner);
    const methods = members.filter((member) => member.method && !isConstructor(member));
    const below = ({ end }: Tree.Node): ClassMember[] => methods.filter(({ node }) => node.start >= end);
    const found: Change[] = [];
    const check = (at: Tree.Node, name: string | undefined, isStatic: boolean): void => {
      if (name && below(at).some((method) => method.name === name && method.isStatic === isStatic))
        found.push({ problem: changes.hoistedMethod('named', name), at });
    };
    for (const { node, name, isStatic, method } of members) {
      if (!method && node.type === 'Property') check(node, name, isStatic);
      const isBodys = (part: Tree.Node): boolean =>
        part.type === 'This' || (part.type === 'Identifier' && survey.scopes.bindingOf(part)?.scope.node === owner);
      if (method && node.type === 'Property' && findNode(node.key, isBodys))
        found.push({ problem: changes.hoistedMethod('key'), at: node.key });
    }
    walk(owner.body, (node) => {
      if (node.type === 'Chain') {
        const own = ownMemberIn(node, owner);
        if (own) check(node, own.name, own.isStatic);
        if (mayOverride(node, owner, below(node), survey))
          found.push({ problem: changes.hoistedMethod('mixin'), at: node });
      }
      return node.type !== 'Function' && node.type !== 'Class';
    });
    yield* found;
  }
}

/** Whether a call in a class's body copies into the class something that may have the name of a later method. */
function mayOverride(chain: Tree.Chain, owner: Tree.ClassLiteral, later: ClassMember[], survey: Survey): boolean {
  const isOwn = (node: Tree.Node | undefined): boolean =>
    node !== undefined && ['@', nameOf(owner)].includes(pathOf(node)?.replace(/\.prototype$/, ''));
  const mayHave = (source: Tree.Node, name: string): boolean => {
    const isPrototype = source.type === 'Chain' && isMember(source.links.at(-1), 'prototype');
    const value = isPrototype ? valueBefore(source, source.links.length - 1, survey) : valueOf(source, survey);
    if (value?.node.type === 'Object') return value.node.properties.some((item) => (keyOf(item) ?? name) === name);
    return !isClass(value) || [true, false].some((isStatic) => findMember(value, name, isStatic));
  };
  return [...namedCalls(chain)].some(({ name, args, isMixin }) => {
    const isOnSource = name === 'includeInto';
    if (!(isOnSource || COPIES.test(name)) || name.endsWith('defaults') || !(isMixin || isOwn(args[0]))) return false;
    const sources = isOnSource ? [chain.head] : args.slice(isMixin ? 0 : 1);
    return later.some((method) => sources.some((source) => mayHave(source, method.name ?? '')));
  });
}
