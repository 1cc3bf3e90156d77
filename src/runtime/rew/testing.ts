import { inspect, isDeepStrictEqual } from 'node:util';
import { sharedValue } from '../modules/record.js';
import { packageOf } from './package.js';

type Test = [name: string, body: () => unknown];

interface Tally {
  passed: number;
  failed: number;
}

/** One module may describe tests that another runs. */
const groups = sharedValue('testGroups', () => new Map<string, Test[]>());

function assert(condition: unknown, message = 'Assertion failed'): void {
  if (!condition) throw new Error(message);
}

const comparing =
  <A, B>(relation: string, holds: (a: A, b: B) => boolean) =>
  (a: A, b: B, message?: string): void => {
    if (!holds(a, b)) throw new Error(message || `Assertion failed: ${inspect(a)} ${relation} ${inspect(b)}`);
  };

/** What JSON would keep of a value, and also the contents of maps and sets. Classes and the order of keys are lost. */
function dataOf(value: unknown): unknown {
  const keep = (_: string, part: unknown): unknown =>
    part instanceof Map || part instanceof Set ? [...part] : typeof part === 'bigint' ? `${part}n` : part;
  return JSON.parse(JSON.stringify({ value }, keep));
}

function describe(group: string, body: (it: (...test: Test) => void, check: typeof assert) => void): void {
  const tests = groups.get(group) ?? [];
  groups.set(group, tests);
  body((name, test) => void tests.push([name, test]), assert);
}

async function run(group: string): Promise<Tally> {
  const tests = groups.get(group);
  if (!tests) throw new Error(`No group of tests is named '${group}'.`);
  const tally = { passed: 0, failed: 0 };
  console.log(`\n▶ Running group: ${group}`);
  for (const [name, body] of tests) {
    try {
      await body();
      console.log(`   ✅ ${name}`);
      tally.passed++;
    } catch (error) {
      console.log(`   ❌ ${name}\n       ${String((error as Error | null)?.message || error)}`);
      tally.failed++;
    }
  }
  console.log(`\nGroup '${group}' finished → Passed: ${tally.passed}, Failed: ${tally.failed}\n`);
  return tally;
}

async function runAll(chosen?: string[]): Promise<Tally> {
  const total = { passed: 0, failed: 0 };
  for (const group of chosen?.length ? [chosen].flat() : groups.keys()) {
    const { passed, failed } = await run(group);
    total.passed += passed;
    total.failed += failed;
  }
  return total;
}

export const testing = packageOf({
  describe,
  run,
  runAll,
  assert,
  assert_eq: comparing('is not', (a, b) => a === b),
  assert_neq: comparing('is', (a, b) => a !== b),
  assert_gt: comparing('is not above', (a: number, b: number) => a > b),
  assert_gte: comparing('is not at least', (a: number, b: number) => a >= b),
  assert_lt: comparing('is not below', (a: number, b: number) => a < b),
  assert_lte: comparing('is not at most', (a: number, b: number) => a <= b),
  assert_deep_eq: comparing('differs from', (a, b) => isDeepStrictEqual(dataOf(a), dataOf(b))),
  assert_match: comparing('does not match', (text: string, pattern: RegExp) => new RegExp(pattern).test(text)),
});
