import { type Fields, isObject, isPlainObject } from '../../std/records.js';
import { isType, typeis } from '../../std/types.js';

type Guard = Fields | ((pattern: unknown, value: unknown) => unknown);

const ANY = Symbol.for('rew.match.any');
const EXISTS = Symbol.for('rew.match.exists');

/** A copy has no `lastIndex` left from an earlier match. */
const search = (pattern: RegExp, value: unknown): string[] | null =>
  typeof value === 'string' || typeof value === 'number' ? new RegExp(pattern).exec(String(value)) : null;

function fits(value: unknown, pattern: unknown): boolean {
  if (value === pattern || Object.is(value, pattern) || pattern === ANY || pattern === EXISTS) return true;
  if (Array.isArray(pattern)) return pattern.some((choice) => fits(value, choice));
  if (isType(pattern)) return typeis(value, pattern);
  if (pattern instanceof RegExp) return search(pattern, value) !== null;
  if (typeof pattern === 'function') {
    return (pattern.prototype !== undefined && value instanceof pattern) || !!pattern(value);
  }
  if (!isPlainObject(pattern) || !isObject(value)) return false;
  return Object.entries(pattern).every(([key, part]) => key in value && fits(value[key], part));
}

const resultOf = (result: unknown, matched: unknown[]): unknown =>
  typeof result === 'function' ? result(...matched) : result;

/** Collects cases, and tries them in order when `end` is read. A case that fits must also pass `guard`. */
export function match(value: unknown, guard?: Guard): object {
  const cases: [pattern: unknown, result: unknown][] = [];
  let fallback: unknown = null;
  let members: Fields = {};

  const isNamed = (pattern: unknown): boolean =>
    typeof pattern === 'string' && Object.hasOwn(members, pattern) && members[pattern] === value;
  const passes = (pattern: unknown): unknown =>
    !guard || (typeof guard === 'function' ? guard(pattern, value) : fits(value, guard));

  const self = {
    on(patterns: unknown, result: unknown) {
      if (patterns === ANY) fallback = result;
      else for (const pattern of [patterns].flat()) cases.push([pattern, result]);
      return self;
    },
    /** Lets a case be the name of one of the enumeration's members. */
    enum(enumeration: Fields) {
      members = enumeration;
      return self;
    },
    default(result: unknown) {
      fallback = result;
      return self;
    },
    get end(): unknown {
      const found = cases.find(([pattern]) => (isNamed(pattern) || fits(value, pattern)) && passes(pattern));
      const [pattern, result] = found ?? [ANY, fallback];
      return resultOf(result, (pattern instanceof RegExp && search(pattern, value)) || [value]);
    },
  };
  return self;
}

Object.assign(match.prototype as object, { any: ANY, exists: EXISTS });
