import type * as Js from 'acorn';
import { attempt, inTurn, raise, type Context, type Done, type Then, type Work } from '../context.js';
import { evaluate } from './expressions.js';
import { collect } from './iteration.js';
import { defineValue } from './objects.js';
import { evaluateKey, refer } from './references.js';

/** With `declares`, the names get their first values, as constants too may. */
export function assign(target: Js.AnyNode, value: unknown, context: Context, done: Done, declares = false): Work {
  const assignTo =
    (part: Js.AnyNode, next: Done): Then =>
    (item) =>
      assign(part, item, context, next, declares);

  switch (target.type) {
    case 'AssignmentPattern': {
      const { left, right } = target;
      if (value !== undefined) return assignTo(left, done)(value);
      return evaluate(right, context, assignTo(left, done), left.type === 'Identifier' ? left.name : '');
    }
    case 'ArrayPattern': {
      const { elements } = target;
      const wanted = elements.at(-1)?.type === 'RestElement' ? Infinity : elements.length;
      return collect(value, context, (values) => assignEach(elements, values, context, done, declares), wanted);
    }
    case 'ObjectPattern': {
      if (value === undefined || value === null) return raise(new TypeError(`Cannot destructure ${value}`), context);
      const from = (index: number, taken: PropertyKey[]): Work => {
        const part = target.properties.at(index);
        if (!part) return done();
        if (part.type === 'RestElement')
          return attempt(context, () => without(Object(value) as object, taken), assignTo(part.argument, done));
        return evaluateKey(part.key, part.computed, context, (key) => {
          const next = assignTo(part.value, () =>
            from(index + 1, [...taken, typeof key === 'number' ? `${key}` : key]),
          );
          return attempt(context, () => (value as Record<PropertyKey, unknown>)[key], next);
        });
      };
      return from(0, []);
    }
    default: {
      const binding = declares && target.type === 'Identifier' && context.scope.find(target.name);
      if (!binding) return refer(target, context, ({ set }) => attempt(context, () => set(value), done));
      binding.value = value;
      return done;
    }
  }
}

/** For the elements of an array pattern, and for parameters. */
export const assignEach = (
  targets: (Js.Pattern | null)[],
  values: unknown[],
  context: Context,
  done: Done,
  declares: boolean,
): Work =>
  inTurn(
    [...targets.entries()],
    ([index, target], next) => {
      if (target?.type === 'RestElement') return assign(target.argument, values.slice(index), context, next, declares);
      return target ? assign(target, values[index], context, next, declares) : next;
    },
    done,
  );

function without(object: object, taken: PropertyKey[]): object {
  const rest = {};
  for (const key of Reflect.ownKeys(object))
    if (!taken.includes(key) && Object.prototype.propertyIsEnumerable.call(object, key))
      defineValue(rest, key, Reflect.get(object, key));
  return rest;
}
