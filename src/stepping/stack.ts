import type { Place } from './context.js';
import { UNSET, type Scope } from './scope.js';

export interface StackFrame {
  /** The function's name, `(anonymous)` or `(top level)`. */
  name: string;
  /** The source line, counted from 1. */
  line: number;
  /** The function's own parameters and variables, and `this` if it is an object of the program's. */
  locals: Record<string, unknown>;
  /** The variables that it can see in the functions and the file around it. */
  outer: Record<string, unknown>;
}

/** The unfinished calls that have reached the user's code, innermost first. */
export function placesFrom(innermost: Place | undefined): Place[] {
  const places = [];
  for (let place = innermost; place; place = place.frame.caller) if (place.line > 0) places.push(place);
  return places;
}

/** `names` are those that the user wrote. */
export function describeFrame({ frame, line, scope, receiver }: Place, names: Set<string>): StackFrame {
  const [locals, outer] = [new Map<string, unknown>(), new Map<string, unknown>()];
  const isTop = frame.caller === undefined;
  if (!isTop && receiver && ![undefined, UNSET, globalThis].includes(receiver.self as undefined))
    locals.set('this', receiver.self);
  for (let each: Scope | undefined = scope; each; each = each.parent) {
    for (const [name, { value, isHidden }] of each.bindings) {
      if (isHidden || value === UNSET || !names.has(name) || locals.has(name) || outer.has(name)) continue;
      (isTop || each.owner === frame ? locals : outer).set(name, value);
    }
  }
  return { name: frame.name, line, locals: Object.fromEntries(locals), outer: Object.fromEntries(outer) };
}
