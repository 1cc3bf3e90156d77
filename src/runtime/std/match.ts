import { type Fields, isObject } from './records.js';
import { isType, typeis } from './types.js';

type Case = readonly [pattern: unknown, result: unknown];

const ANY = Symbol.for('rew.match.any');

const resultOf = (result: unknown, matched: unknown): unknown =>
  typeof result === 'function' ? result(matched) : result;

function fits(value: unknown, pattern: unknown): boolean {
  if (value === pattern || Object.is(value, pattern)) return true;
  if (isType(pattern)) return typeis(value, pattern);
  return typeof pattern === 'function' && pattern.prototype !== undefined && value instanceof pattern;
}

/** Gives the result of the first case that fits `value`, or else of `match.any`, or else null. */
export function match(value: unknown, cases: Iterable<Case> | Fields): unknown {
  if (!(Symbol.iterator in cases)) {
    const key = !isObject(value) && Object.hasOwn(cases, value as PropertyKey) ? (value as PropertyKey) : ANY;
    return key in cases ? resultOf(cases[key], value) : null;
  }
  let fallback: unknown = null;
  for (const [pattern, result] of cases as Iterable<Case>) {
    if (pattern === ANY) fallback = result;
    else if (fits(value, pattern)) return resultOf(result, value);
    else if (pattern instanceof RegExp && typeof value === 'string') {
      // A copy has no `lastIndex` left from an earlier match.
      const found = new RegExp(pattern).exec(value);
      if (found) return resultOf(result, found[0]);
    }
  }
  return resultOf(fallback, value);
}

match.any = ANY;
