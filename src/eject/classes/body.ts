// What in a class's own code would mean something else in a real class.
import { isValidWhenStrict, parentOf, type Node, type Script } from '../syntax/parse.js';
import {
  closest,
  findAll,
  findOwn,
  hasOwnThis,
  isFunction,
  isName,
  isThis,
  isWritten,
  pathOf,
  type AnyFunction,
  type Member,
} from '../syntax/queries.js';
import { scopesOf } from '../syntax/scopes.js';
import { callIn, hasDefaultMaker, keyOf, memberSetBy, superCallAt, type OldClass } from './shape.js';

/** A function has these already, so an assignment to one does not define it. */
const TAKEN = ['name', 'length', 'prototype', 'caller', 'arguments'];

export const superMentionsIn = ({ wrapper, name }: OldClass): Member[] =>
  findAll(wrapper, (node) => pathOf(node) === `${name}.__super__`) as Member[];

const functionsOf = ({ maker, methods }: OldClass): AnyFunction[] => [maker, ...methods.map(({ value }) => value)];

export const ownerOf = (node: Node): AnyFunction | undefined =>
  closest(node, (each): each is AnyFunction => hasOwnThis(each));

export const returnsValue = (old: OldClass): boolean =>
  !hasDefaultMaker(old) &&
  findAll(old.maker, (node) => node.type === 'ReturnStatement' && !!node.argument, isFunction).length > 0;

export function obstacleInBody(old: OldClass, script: Script, loose: boolean): string | undefined {
  const { maker, parent, methods, statements, call } = old;
  if (maker.async || maker.generator) return 'its constructor waits or yields';
  if (parent && !hasDefaultMaker(old) && !startsWithSuper(old))
    return 'its constructor does not call `super` once, before it uses `this`';
  if (parent && returnsValue(old)) return 'its constructor returns a value';
  if (!superMentionsIn(old).every((start) => isPlainSuper(start, old, loose))) return 'it has an unusual `super`';
  const assigned = [
    ...methods.map(({ target }) => target),
    ...statements.flatMap((each) => memberSetBy(each, old.name) ?? []),
  ];
  const keys = assigned.map((target) => `${isName(target.object, old.name) ? 'static ' : ''}${keyOf(target)}`);
  const isTaken = (key: string): boolean => key === '__proto__' || TAKEN.some((each) => key === `static ${each}`);
  if (new Set(keys).size < keys.length || keys.some(isTaken)) return 'it sets a member that is there already';
  if (looksAtItself(old)) return 'its body uses it before all its methods are there';
  const variable = scopesOf(script).of(maker.id);
  if (variable && !scopesOf(script).isSteady(variable)) return 'it assigns its own name';
  if (isStrict(call)) return undefined;
  const needsSloppy =
    functionsOf(old).some((each) => !isValidWhenStrict(script.code.slice(each.start, each.end))) ||
    functionsOf(old).some((each) => [each, ...findAll(each, hasOwnThis)].some((inner) => aliases(inner, script))) ||
    (!loose && functionsOf(old).some((each) => findAll(each, (node) => isThis(node) && ownerOf(node) !== each).length));
  return needsSloppy ? 'its code may depend on not being strict' : undefined;
}

export function isStrict(node: Node): boolean {
  const says = (each: Node): boolean => each.type === 'ExpressionStatement' && each.directive === 'use strict';
  for (let at = node; ; at = parentOf(at)) {
    if (at.type === 'BlockStatement' && at.body.some(says)) return true;
    if (at.type === 'Program') return at.body.some((each) => says(each) || /^(?:Import|Export)/.test(each.type));
  }
}

/** Outside strict code, `arguments` follows what is assigned to a parameter, such as its default. */
function aliases(node: Node, script: Script): boolean {
  const uses = findOwn(node, (each) => isName(each, 'arguments'));
  if (uses.length === 0 || !isFunction(node)) return false;
  const scopes = scopesOf(script);
  const isTouched = (use: Node): boolean => isWritten(parentOf(use)) || pathOf(parentOf(use)) === 'arguments.callee';
  return uses.some(isTouched) || node.params.some((each) => scopes.of(each)?.uses.some(isWritten));
}

function startsWithSuper(old: OldClass): boolean {
  const calls = superMentionsIn(old).flatMap((start) => superCallAt(start) ?? []);
  const [first, second] = calls.filter(({ member }) => !member);
  if (!first || second || !old.maker.body.body.some((each) => callIn(each) === first.call)) return false;
  const isEarly = (node: Node): boolean => node.start < first.call.end && node !== first.call.arguments[0];
  return !findOwn(old.maker, (node) => isThis(node) || node.type === 'ReturnStatement').some(isEarly);
}

function isPlainSuper(start: Member, { maker, methods, parent }: OldClass, loose: boolean): boolean {
  const found = superCallAt(start);
  const owner = ownerOf(start);
  if (!found || !parent) return false;
  // `apply` also takes null, and what has only a length.
  const list = found.isApplied ? found.call.arguments[1] : undefined;
  if (found.isApplied && !(loose ? list : isName(list, 'arguments'))) return false;
  if (!found.member) return owner === maker;
  return methods.some(({ value, isStatic }) => value === owner && isStatic === found.isStatic);
}

/** A real class has all its methods before any other statement of its body runs. */
function looksAtItself({ name, methods, statements }: OldClass): boolean {
  const early = statements.filter(({ start }) => start < (methods.at(-1)?.statement.start ?? 0));
  const find = (test: (node: Node) => boolean, stops?: (node: Node) => boolean): boolean =>
    early.some((each) => {
      const target = memberSetBy(each, name);
      return findAll(each, test, (node) => node === target || stops?.(node) === true).length > 0;
    });
  const isSelf = (node: Node): boolean => isName(node, name);
  const calls = find(({ type }) => /^(?:Call|New|TaggedTemplate)/.test(type), isFunction);
  return find(isSelf, calls ? undefined : isFunction);
}
