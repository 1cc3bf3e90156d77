// A stack overflow says nothing of where in the source it happened, so each stage adds what it knows.
import type { Span } from '../source/source-file.js';

export class Overflow {
  constructor(readonly span: Span) {}
}

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack|too much recursion/i.test(error.message);

/** Runs `work`. If the stack overflows, throws an `Overflow` at the place that `where` then gives. */
export function locatingOverflow<Result>(work: () => Result, where: () => Span): Result {
  try {
    return work();
  } catch (error) {
    throw isStackOverflow(error) ? new Overflow(where()) : error;
  }
}
