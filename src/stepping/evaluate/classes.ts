import type * as Js from 'acorn';
import {
  attempt,
  innerContext,
  inTurn,
  isObject,
  raise,
  type Callable,
  type Context,
  type Done,
  type Receiver,
  type Routine,
  type Then,
  type Work,
} from '../context.js';
import { UNSET, type Binding } from '../scope.js';
import { construct } from './calls.js';
import { evaluate } from './expressions.js';
import { describe, invoke } from './functions.js';
import { defineMethod, defineValue, nameOfKey } from './objects.js';
import { evaluateKey, selfOf } from './references.js';
import { executeBody } from './statements.js';

/** Sets up an instance, or the class itself. */
type Initializer = (self: object, caller: Context, done: Done) => Work;

export function evaluateClass(node: Js.Class, givenName: string, around: Context, then: Then): Work {
  const context = { ...innerContext(around), isStrict: true };
  const own: Binding = { value: UNSET, isConstant: true, isHidden: true };
  if (node.id) context.scope.bindings.set(node.id.name, own);
  const fields: Initializer[] = [];
  const statics: Initializer[] = [];

  const define = (made: Callable, member: Js.ClassBody['body'][number], next: Done): Work => {
    const home = member.type === 'StaticBlock' || member.static ? made : (made.prototype as object);
    const within = (self: object, { place, fail, depth }: Context): Context => ({
      ...innerContext(context),
      receiver: { self, home },
      place,
      fail,
      depth,
    });
    if (member.type === 'StaticBlock') {
      statics.push((self, caller, done) => executeBody(member, { ...within(self, caller), leave: done }));
      return next;
    }
    return evaluateKey(member.key, member.computed, context, (key) => {
      if (member.type === 'MethodDefinition')
        return member.kind === 'constructor'
          ? next
          : attempt(context, () => defineMethod(home, key, member, context), next);
      (member.static ? statics : fields).push((self, caller, done) => {
        const store: Then = (value) => attempt(caller, () => defineValue(self, key, value), done);
        return member.value ? evaluate(member.value, within(self, caller), store, nameOfKey(key)) : store(undefined);
      });
      return next;
    });
  };
  const extend: Then = (parent) =>
    attempt(
      context,
      () => createClass(node, node.id?.name ?? givenName, parent, fields, context),
      (made) =>
        inTurn(
          node.body.body,
          (member, next) => define(made, member, next),
          () => initialize(statics, (own.value = made), context, then),
        ),
    );
  return node.superClass ? evaluate(node.superClass, context, extend) : extend(undefined);
}

const initialize = (initializers: Initializer[], self: object, caller: Context, then: Then): Work =>
  inTurn(
    initializers,
    (initializer, next) => initializer(self, caller, next),
    () => then(self),
  );

function createClass(node: Js.Class, name: string, parent: unknown, fields: Initializer[], context: Context): Callable {
  const { machine } = context;
  if (node.superClass && parent !== null && typeof parent !== 'function')
    throw new TypeError(`Class extends value ${String(parent)} is not a constructor or null`);
  const body = node.body.body.find(
    (member): member is Js.MethodDefinition => member.type === 'MethodDefinition' && member.kind === 'constructor',
  )?.value;

  const build: Routine = (_, values, caller, then, newTarget) => {
    const receiver: Receiver = { self: UNSET, home: made.prototype as object, newTarget };
    const adopt = (self: unknown, at: Context, next: Then): Work =>
      initialize(fields, (receiver.self = self as object), at, next);
    receiver.callSuper = (given, at, next) =>
      construct(Object.getPrototypeOf(made), given, newTarget, at, (self) =>
        receiver.self === UNSET
          ? adopt(self, at, next)
          : raise(new ReferenceError('Super constructor may only be called once'), at),
      );
    const finish: Then = (result) =>
      isObject(result) ? then(result) : attempt(caller, () => selfOf({ ...caller, receiver }), then);
    const run: Done = () =>
      body ? invoke(body, context, { name }, receiver, values, caller, finish) : finish(undefined);
    if (!node.superClass) return adopt(Object.create(newTarget?.prototype as object), caller, run);
    return body ? run() : receiver.callSuper(values, caller, then);
  };

  // A derived class makes no instance of its own, so it can return the machine's.
  const made = class extends Object {
    // @ts-expect-error -- so it needs no `super`
    constructor(...values: unknown[]) {
      return machine.enter(build, undefined, values, new.target as unknown as Callable) as object;
    }
  } as unknown as Callable;
  Object.setPrototypeOf(made, parent ?? Function.prototype);
  if (node.superClass) Object.setPrototypeOf(made.prototype, (parent as Callable | null)?.prototype ?? null);
  machine.constructors.set(made, build);
  return describe(made, name, body?.params ?? [], machine.program.code.slice(node.start, node.end));
}
