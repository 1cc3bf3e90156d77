// The iterator protocol. Its methods are called by the machine, so that the user's generators can be stepped into.
import {
  attempt,
  isObject,
  raise,
  valuesOf,
  type Context,
  type Done,
  type Resumption,
  type Then,
  type Trail,
  type Work,
} from '../context.js';
import { call } from './calls.js';
import { awaitValue } from './coroutines.js';

export interface Cursor {
  iterator: Record<PropertyKey, unknown>;
  /** What `for await` awaits: each result of an async iterator, or each value of another. */
  awaits?: 'result' | 'value';
}

export function open(iterable: unknown, isAsync: boolean, context: Context, then: Then<Cursor>): Work {
  const methodsOf = (object: Record<symbol, unknown>): unknown[] => [
    isAsync ? object[Symbol.asyncIterator] : undefined,
    object[Symbol.iterator],
  ];
  return attempt(
    context,
    () => methodsOf(Object(iterable)),
    ([asyncMethod, method]) => {
      if (!asyncMethod && !method) return raise(new TypeError(`${typeof iterable} is not iterable`), context);
      const awaits = asyncMethod ? 'result' : isAsync ? 'value' : undefined;
      return call(asyncMethod ?? method, iterable, [], context, (iterator) =>
        then({ iterator: Object(iterator) as Cursor['iterator'], awaits }),
      );
    },
  );
}

export function advance(
  { iterator, awaits }: Cursor,
  how: Resumption,
  values: unknown[],
  context: Context,
  then: Then<{ done: unknown; value: unknown }>,
): Work {
  const unpack: Then = (result) => {
    if (!isObject(result)) return raise(new TypeError("An iterator's result is not an object"), context);
    return attempt(
      context,
      () => ({ done: result.done, value: result.value }),
      (step) =>
        awaits === 'value' ? awaitValue(step.value, context, (value) => then({ ...step, value })) : then(step),
    );
  };
  return call(iterator[how], iterator, values, context, (result) =>
    awaits === 'result' ? awaitValue(result, context, unpack) : unpack(result),
  );
}

export const close = (cursor: Cursor, context: Context, done: Done): Work =>
  cursor.iterator.return ? advance(cursor, 'return', [], context, done) : done;

/** Takes values from an iterable, and closes it if it has more than `most`. */
export function collect(iterable: unknown, context: Context, then: Then<unknown[]>, most = Infinity): Work {
  if (Array.isArray(iterable) && iterable[Symbol.iterator] === Array.prototype[Symbol.iterator])
    return attempt(context, () => [...(iterable as unknown[])], then);
  return open(iterable, false, context, (cursor) => {
    const from = (count: number, before: Trail): Work =>
      count === most
        ? close(cursor, context, () => then(valuesOf(before)))
        : advance(cursor, 'next', [], context, ({ done, value }) =>
            done ? then(valuesOf(before)) : from(count + 1, { values: [value], before }),
          );
    return from(0, undefined);
  });
}
