// Native code cannot wait for a paused callback. So the machine has its own versions of the functions that most often
// take one.
import { attempt, valuesOf, type Callable, type Context, type Routine, type Trail, type Work } from './context.js';
import { call } from './evaluate/calls.js';
import type { Machine } from './machine.js';

/** A routine for the usual arguments. With any others it gives false, which leaves the call to the engine. */
type Replacement = (...parameters: Parameters<Routine>) => Work | false;

export function addBuiltIns(machine: Machine): void {
  const replace = (native: unknown, replacement: Replacement): void => {
    if (typeof native !== 'function') return;
    machine.routines.set(native, (self, values, context, then) => {
      const work = replacement(self, values, context, then);
      return work === false ? attempt(context, () => Reflect.apply(native, self, values), then) : work;
    });
  };
  for (const [native, replacement] of [...FUNCTIONS, ...ARRAYS, ...PROMISES, ...timers()]) replace(native, replacement);
  machine.constructors.set(Promise, constructPromise);
}

type Table = [native: unknown, replacement: Replacement][];

const isOurs = (value: unknown, { machine }: Context): boolean => machine.routines.has(value as Callable);

const apply: Replacement = (callee, [self, list], context, then) =>
  isOurs(callee, context) &&
  attempt(
    context,
    () => Array.from((list ?? []) as ArrayLike<unknown>),
    (values) => call(callee, self, values, context, then),
  );

const FUNCTIONS: Table = [
  [
    Function.prototype.call,
    (callee, [self, ...values], context, then) => isOurs(callee, context) && call(callee, self, values, context, then),
  ],
  [Function.prototype.apply, apply],
  [Reflect.apply, (_, [callee, ...rest], context, then) => apply(callee, rest, context, then)],
  [
    Function.prototype.bind,
    (callee, [self, ...first], context, then) => {
      if (!isOurs(callee, context)) return false;
      const bound = (callee as Callable).bind(self, ...first);
      context.machine.routines.set(bound, (_, rest, caller, next) =>
        call(callee, self, [...first, ...rest], caller, next),
      );
      return then(bound);
    },
  ],
];

const isPlainArray = (value: unknown): value is unknown[] =>
  Array.isArray(value) && Object.getPrototypeOf(value) === Array.prototype;

/** An item, and what the callback gave for it. */
type Visit = { item: unknown; index: number; result: unknown };

/** Calls back for each item, or until a result's truth is `until`. That visit is `found`. */
const scan =
  (finish: (visits: Visit[], found: Visit | undefined) => unknown, until?: boolean): Replacement =>
  (array, [callback, self], context, then) => {
    // These methods differ in what they make of holes.
    if (!isPlainArray(array) || !isOurs(callback, context) || Object.keys(array).length < array.length) return false;
    const { length } = array;
    const from = (index: number, before: Trail): Work => {
      if (index >= Math.min(length, array.length)) return then(finish(valuesOf(before) as Visit[], undefined));
      const item = array[index];
      return call(callback, self, [item, index, array], context, (result) => {
        const visit = { item, index, result };
        return Boolean(result) === until ? then(finish([], visit)) : from(index + 1, { values: [visit], before });
      });
    };
    return () => from(0, undefined);
  };

const reduce: Replacement = (array, [callback, ...initial], context, then) => {
  if (!isPlainArray(array) || !isOurs(callback, context) || !(initial.length > 0 || 0 in array)) return false;
  const { length } = array;
  const from = (index: number, total: unknown): Work => {
    if (index >= length) return then(total);
    if (!(index in array)) return () => from(index + 1, total);
    return call(callback, undefined, [total, array[index], index, array], context, (next) => from(index + 1, next));
  };
  return initial.length > 0 ? from(0, initial[0]) : from(1, array[0]);
};

const ARRAYS: Table = [
  [Array.prototype.forEach, scan(() => undefined)],
  [Array.prototype.map, scan((visits) => visits.map(({ result }) => result))],
  [Array.prototype.flatMap, scan((visits) => visits.flatMap(({ result }) => result))],
  [Array.prototype.filter, scan((visits) => visits.filter(({ result }) => result).map(({ item }) => item))],
  [Array.prototype.find, scan((_, found) => found?.item, true)],
  [Array.prototype.findIndex, scan((_, found) => found?.index ?? -1, true)],
  [Array.prototype.some, scan((_, found) => found !== undefined, true)],
  [Array.prototype.every, scan((_, found) => found === undefined, false)],
  [Array.prototype.reduce, reduce],
];

const constructPromise: Routine = (_, [executor], context, then, newTarget) => {
  if (newTarget !== (Promise as unknown) || !isOurs(executor, context))
    return attempt(context, () => Reflect.construct(Promise, [executor], newTarget as Callable), then);
  const { promise, resolve, reject } = context.machine.tasks.promise();
  const fail = (error: unknown): Work => (reject(error), then(promise));
  return call(executor, undefined, [resolve, reject], { ...context, fail }, () => then(promise));
};

/** A promise's callback. Only if it pauses does it give a promise for its value, which would delay what follows. */
const reaction =
  (callback: unknown, machine: Machine): Callable =>
  (...values) => {
    let outcome: (() => unknown) | undefined;
    let onLateOutcome: (() => void) | undefined = undefined;
    const settle = (get: () => unknown): undefined => void ((outcome = get), onLateOutcome?.());
    const fail = (error: unknown): Work =>
      settle(() => {
        throw error;
      });
    machine.schedule(() =>
      call(callback, undefined, values, { ...machine.detached, fail }, (value) => settle(() => value)),
    );
    return outcome ? outcome() : new Promise<void>((resolve) => (onLateOutcome = resolve)).then(() => outcome?.());
  };

const PROMISES: Table = (['then', 'catch', 'finally'] as const).map((name) => [
  Promise.prototype[name],
  (promise, callbacks, context, then) => {
    if (!(promise instanceof Promise)) return false;
    const { machine } = context;
    const reactions = callbacks.map((each) => (isOurs(each, context) ? reaction(each, machine) : each));
    const chain = (): unknown => {
      const next = Reflect.apply(Promise.prototype[name], promise, reactions) as Promise<unknown>;
      machine.tasks.waitFor(promise);
      return next.constructor === Promise ? machine.tasks.watch(next) : next;
    };
    return attempt(context, chain, then);
  },
]);

/** Read for each machine, since a page supplies some of these itself. */
function timers(): Table {
  const host = globalThis as unknown as Record<string, Callable | undefined>;
  const soon: Replacement = (_, [callback, ...values], context, then) => {
    if (!isOurs(callback, context)) return false;
    const { machine } = context;
    machine.tasks.waitFor(Promise.resolve().then(() => machine.callLater(callback, values)));
    return then(undefined);
  };
  const pairs = ['Timeout', 'Interval', 'Immediate'].flatMap((kind): Table => {
    const [set, clear] = [host[`set${kind}`], host[`clear${kind}`]];
    const start: Replacement = (_, [callback, ...rest], context, then) => {
      if (typeof callback !== 'function') return false;
      const { machine } = context;
      const delay = rest.slice(0, kind === 'Immediate' ? 0 : 1);
      const handle = set?.(() => machine.tasks.fire(handle), ...delay);
      const work: Work = () => call(callback, handle, rest.slice(delay.length), machine.detached, () => undefined);
      machine.tasks.addTimer(handle, { work, repeats: kind === 'Interval', cancel: () => clear?.(handle) });
      return then(handle);
    };
    return [
      [set, start],
      [clear, (_, [handle], { machine }) => (machine.tasks.removeTimer(handle), false)],
    ];
  });
  return [...pairs, [queueMicrotask, soon]];
}
