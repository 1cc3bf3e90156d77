// Variables and properties, as things that are read, written and deleted.
import type * as Js from 'acorn';
import { attempt, type Context, type Then, type Work } from '../context.js';
import { UNSET } from '../scope.js';
import { evaluate, evaluateLink } from './expressions.js';

/** Its methods may throw. */
export interface Reference {
  /** The `this` of a call. */
  self?: unknown;
  get(): unknown;
  set(value: unknown): void;
  remove(): boolean;
}

type Keyed = Record<PropertyKey, unknown>;

export function selfOf({ receiver }: Context): unknown {
  if (receiver.self === UNSET) throw new ReferenceError('`this` is used before `super` is called');
  return receiver.self;
}

export function read(name: string, scope: Context['scope']): unknown {
  const binding = scope.find(name);
  if (!binding && !(name in globalThis)) throw new ReferenceError(`${name} is not defined`);
  if (binding?.value === UNSET) throw new ReferenceError(`Cannot access '${name}' before initialization`);
  return binding ? binding.value : Reflect.get(globalThis, name);
}

export function variable(name: string, { scope, isStrict }: Context): Reference {
  const binding = scope.find(name);
  return {
    get: () => read(name, scope),
    set(value) {
      if (binding || isStrict) read(name, scope);
      if (binding?.isConstant) throw new TypeError('Assignment to constant variable.');
      if (binding) binding.value = value;
      else Reflect.set(globalThis, name, value);
    },
    remove: () => !binding && Reflect.deleteProperty(globalThis, name),
  };
}

function property(self: unknown, key: PropertyKey, { isStrict }: Context): Reference {
  // This file is strict, so the engine throws its own errors wherever it is left to.
  const failsSilently = !isStrict && self !== undefined && self !== null;
  return {
    self,
    get: () => (self as Keyed)[key],
    set: (value) => void (failsSilently ? Reflect.set(Object(self), key, value) : ((self as Keyed)[key] = value)),
    // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- it is the program's own `delete`
    remove: () => (failsSilently ? Reflect.deleteProperty(Object(self), key) : delete (self as Keyed)[key]),
  };
}

function superProperty(key: PropertyKey, context: Context): Reference {
  const self = selfOf(context);
  const parent = Object.getPrototypeOf(context.receiver.home) as object;
  return {
    self,
    get: () => Reflect.get(parent, key, self),
    set: (value) => void Reflect.set(parent, key, value, self),
    remove() {
      throw new ReferenceError("Unsupported reference to 'super'");
    },
  };
}

export function evaluateKey(node: Js.AnyNode, isComputed: boolean, context: Context, then: Then<PropertyKey>): Work {
  if (!isComputed && node.type === 'Identifier') return then(node.name);
  return evaluate(node, context, (key) =>
    typeof key === 'symbol' || typeof key === 'number' ? then(key) : attempt(context, () => String(key), then),
  );
}

/** `skip` ends the optional chain that the node is in. */
export function refer(node: Js.AnyNode, context: Context, then: Then<Reference>, skip?: Work): Work {
  if (node.type === 'Identifier') return then(variable(node.name, context));
  if (node.type === 'ChainExpression') return refer(node.expression, context, then, () => then(constant(undefined)));
  if (node.type !== 'MemberExpression') return evaluateLink(node, context, (value) => then(constant(value)), skip);
  const withKey = (use: Then<PropertyKey>): Work => evaluateKey(node.property, node.computed, context, use);
  if (node.object.type === 'Super') return withKey((key) => attempt(context, () => superProperty(key, context), then));
  return evaluateLink(
    node.object,
    context,
    (self) =>
      node.optional && (self === undefined || self === null)
        ? skip
        : withKey((key) => then(property(self, key, context))),
    skip,
  );
}

const constant = (value: unknown): Reference => ({
  get: () => value,
  set() {
    throw new ReferenceError('Invalid left-hand side in assignment');
  },
  remove: () => true,
});
