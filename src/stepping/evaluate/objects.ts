import type * as Js from 'acorn';
import { attempt, isObject, type Context, type Then, type Work } from '../context.js';
import { evaluate } from './expressions.js';
import { createFunction } from './functions.js';
import { evaluateKey } from './references.js';

export const nameOfKey = (key: PropertyKey): string => (typeof key === 'symbol' ? `[${key.description}]` : `${key}`);

export const defineValue = (object: object, key: PropertyKey, value: unknown): object =>
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });

export function defineMethod(
  home: object,
  key: PropertyKey,
  { type, kind, value }: Js.Property | Js.MethodDefinition,
  context: Context,
): void {
  const method = createFunction(value as Js.FunctionExpression, context, { name: nameOfKey(key), home });
  const access = kind === 'get' || kind === 'set' ? { [kind]: method } : { value: method, writable: true };
  Object.defineProperty(home, key, { ...access, enumerable: type === 'Property', configurable: true });
}

/** The object is made last, so that a continuation from one of its values makes another. */
export function evaluateObject({ properties }: Js.ObjectExpression, context: Context, then: Then): Work {
  type Addition = (object: object) => unknown;
  const from = (index: number, additions: Addition[]): Work => {
    if (index === properties.length) {
      const object = {};
      for (const addition of additions) addition(object);
      return then(object);
    }
    const node = properties[index];
    const add: Then<Addition> = (addition) => () => from(index + 1, [...additions, addition]);
    if (node.type === 'SpreadElement') {
      const addAll: Then<object> = (copy) =>
        add((object) => Object.defineProperties(object, Object.getOwnPropertyDescriptors(copy)));
      return evaluate(node.argument, context, (value) => attempt(context, () => ({ ...(value as object) }), addAll));
    }
    return evaluateKey(node.key, node.computed, context, (key) => {
      if (node.method || node.kind !== 'init') return add((object) => defineMethod(object, key, node, context));
      const addValue: Then = (value) =>
        key === '__proto__' && !node.computed && !node.shorthand
          ? add((object) => (value === null || isObject(value)) && Object.setPrototypeOf(object, value))
          : add((object) => defineValue(object, key, value));
      return evaluate(node.value, context, addValue, nameOfKey(key));
    });
  };
  return from(0, []);
}
