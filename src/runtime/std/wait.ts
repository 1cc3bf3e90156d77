import { block } from './block.js';
import type { Caller } from './caller.js';

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';

/** The `wait` of places where `await` cannot stand: `wait promise`, or `wait fn, args...`. */
export const waitFor =
  ({ directory }: Caller) =>
  (subject: unknown, ...args: unknown[]): unknown => {
    const result: unknown = typeof subject === 'function' ? subject(...args) : subject;
    return isThenable(result) ? block(result, directory) : result;
  };
