import { type Fields, isObject } from './records.js';
import { isType, typeis } from './types.js';

type Case = readonly [pattern: unknown, result: unknown];

const ANY = Symbol.for('rew.match.any');

const resultOf = (result: unknown, ...matched: unknown[]): unknown =>
  typeof result === 'function' ? result(...matched) : result;

/** How a pattern that is an object is compared with a value that is one: by a function, or by an object's keys. */
type Comparison = Fields | ((pattern: Fields, value: Fields) => unknown);

function fits(value: unknown, pattern: unknown, by: Comparison | undefined): boolean {
  if (value === pattern || Object.is(value, pattern)) return true;
  if (isType(pattern)) return typeis(value, pattern);
  if (by && isObject(value) && isObject(pattern)) {
    return typeof by === 'function'
      ? !!by(pattern, value)
      : Object.keys(by).every((key) => pattern[key] === value[key]);
  }
  return typeof pattern === 'function' && pattern.prototype !== undefined && value instanceof pattern;
}

/** Gives the result of the first case that fits `value`, or else of `match.any`, or else null. */
export function match(value: unknown, cases: Iterable<Case> | Fields, by?: Comparison): unknown {
  if (!(Symbol.iterator in cases)) {
    const key = !isObject(value) && Object.hasOwn(cases, value as PropertyKey) ? (value as PropertyKey) : ANY;
    return key in cases ? resultOf(cases[key], value) : null;
  }
  let fallback: unknown = null;
  for (const [pattern, result] of cases as Iterable<Case>) {
    if (pattern === ANY) fallback = result;
    else if (fits(value, pattern, by)) return resultOf(result, value);
    else if (pattern instanceof RegExp && typeof value === 'string') {
      // A copy has no `lastIndex` left from an earlier match.
      const found = new RegExp(pattern).exec(value);
      if (found) return resultOf(result, ...found);
    }
  }
  return resultOf(fallback, value);
}

match.any = ANY;
