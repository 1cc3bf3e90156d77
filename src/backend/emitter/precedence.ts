// Where code needs parentheses. Each expression is told its place, and each form of code has a tightest place that it
// fits without them. Binary operators share one form, because the source already groups them as JavaScript does.
import type { Writer } from '../print/writer.js';

/** Where an expression stands, loosest first. */
export const enum Place {
  /** A statement of its own. */
  Statement,
  /** Between brackets, or after `return`. */
  Enclosed,
  /** An argument, an element, a branch of `?:` or the value of an assignment. */
  Item,
  /** Before the `?` of a conditional. */
  Test,
  Operand,
  /** Before a dot, an index or a call. */
  Head,
}

/** The tightest place that each form fits. */
export const Form = {
  /** `await a` and `yield a` */
  Suspension: Place.Statement,
  /** `splice.apply(...), a` */
  Splice: Place.Statement,
  /** `a, b` */
  Sequence: Place.Enclosed,
  Assignment: Place.Item,
  Conditional: Place.Item,
  Arrow: Place.Item,
  /** Operators that the source did not have, as in `a != null`, `a === 1 || a === 2` and `0/0`. */
  Expansion: Place.Test,
  Operator: Place.Operand,
  Function: Place.Operand,
} as const;

/** Writes `(` if a form does not fit its place, and tells `close` whether it did. */
export function open(out: Writer, form: Place, place: Place): boolean {
  return openIf(out, place > form);
}

export function openIf(out: Writer, isNeeded: boolean): boolean {
  if (isNeeded) out.write('(');
  return isNeeded;
}

export function close(out: Writer, isOpen: boolean): void {
  if (isOpen) out.write(')');
}
