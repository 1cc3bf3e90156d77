// The evaluator passes continuations: each part is told what comes after it, and returns the next piece of work. So
// the rest of the program is always a value, which a pause keeps and `callCC` hands out. A continuation can be resumed
// many times, so what one holds is never changed.
import type { Machine } from './machine.js';
import { Scope } from './scope.js';

/** Undefined when there is nothing more to do for now. */
export type Work = (() => Work) | undefined;
export type Then<Value = unknown> = (value: Value) => Work;
export type Done = () => Work;

export type Callable = (this: unknown, ...values: unknown[]) => unknown;

/** What a function does when the machine calls it. */
export type Routine = (self: unknown, values: unknown[], caller: Context, then: Then, newTarget?: Callable) => Work;

/** A call of one of the user's functions. Code that the compiler adds runs in the frame of its caller. */
export interface Frame {
  readonly name: string;
  caller: Place | undefined;
  depth: number;
  /** A line is one step, however many statements it was compiled to. */
  lastLine: number;
}

/** Where a frame is in the source. The line is 0 until it reaches the user's code. */
export interface Place {
  frame: Frame;
  line: number;
  scope: Scope;
  receiver?: Receiver;
}

/** What `this`, `super` and `new.target` mean. Arrow functions share that of the code around them. */
export interface Receiver {
  self: unknown;
  home?: object;
  newTarget?: Callable;
  callSuper?: (values: unknown[], caller: Context, then: Then) => Work;
}

export type Resumption = 'next' | 'throw' | 'return';

export interface Coroutine {
  isAsync: boolean;
  /** Gives control back to the caller, for an `await`. */
  suspend: Done;
  yield?: (value: unknown, resume: (how: Resumption, value: unknown) => Work) => Work;
}

export interface Context {
  readonly machine: Machine;
  readonly scope: Scope;
  readonly place: Place;
  readonly receiver: Receiver;
  readonly isStrict: boolean;
  /** The number of unfinished calls, the compiler's too. */
  readonly depth: number;
  readonly coroutine: Coroutine | undefined;
  /** Where `throw`, `return`, `break` and `continue` lead. */
  readonly fail: Then;
  readonly leave: Then;
  readonly jump: ((kind: 'BreakStatement' | 'ContinueStatement', label?: string) => Work) | undefined;
}

/** Carries a continuation out through native code. The program cannot catch it. */
export class Escape {
  constructor(
    readonly entry: object | undefined,
    readonly work: Work,
  ) {}
}

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> => Object(value) === value;

export const innerContext = (context: Context): Context => ({
  ...context,
  scope: new Scope(context.scope, context.place.frame),
});

export function raise(error: unknown, context: Context): Work {
  context.machine.noteThrow(error, context.place);
  return () => context.fail(error);
}

/** Runs native code, which may throw or call back. */
export function attempt<Value>(context: Context, action: () => Value, then: Then<Value>): Work {
  let value: Value;
  try {
    context.machine.current = context;
    value = action();
  } catch (error) {
    if (error instanceof Escape) throw error;
    return raise(error, context);
  }
  return () => then(value);
}

export function inTurn<Item>(items: readonly Item[], visit: (item: Item, next: Done) => Work, done: Done): Work {
  const from = (index: number): Work =>
    index < items.length ? visit(items[index], () => () => from(index + 1)) : done();
  return from(0);
}

/** A list that grows without changing. */
export type Trail = { values: unknown[]; before: Trail } | undefined;

export function valuesOf(trail: Trail): unknown[] {
  const parts: unknown[][] = [];
  for (let link = trail; link; link = link.before) parts.push(link.values);
  return parts.reverse().flatMap((part) => part);
}
