import { expect, test } from 'vitest';
import { unpackCorpus } from '../../scripts/differential/corpus.js';
import { fuzzDialect } from '../../scripts/fuzz/dialect.js';
import { fuzz } from '../../scripts/fuzz/run.js';
import { compareTwins, fuzzTwins } from '../../scripts/fuzz/twins.js';

test('mutated and generated programs compile as in coffee', () => {
  const faults = [];
  const counts = fuzz({ seed: 1, cases: 4000, folders: [unpackCorpus()], onFault: (fault) => faults.push(fault) });
  expect(faults).toEqual([]);
  expect(counts.same).toBeGreaterThan(1500);
});

test('with the standard library on, those that use none of it still do', () => {
  const faults = [];
  const onFault = (fault) => faults.push(fault);
  const counts = fuzz({ seed: 2, cases: 1000, folders: [unpackCorpus()], std: true, onFault });
  expect(faults).toEqual([]);
  expect(counts.same).toBeGreaterThan(350);
});

test('programs in the dialect do what their plain twins do', async () => {
  const faults = [];
  const { same } = await fuzzTwins({ seed: 1, cases: 200, onFault: (fault) => faults.push(fault) });
  expect([faults, same]).toEqual([[], 200]);
  expect(await compareTwins('log 1', '2 |> log')).toMatch(/number 2, and in the twin number 1/);
});

test('mutated programs in the dialect give output or a located error', () => {
  const faults = [];
  const counts = fuzzDialect({ seed: 1, cases: 2000, onFault: (fault) => faults.push(fault) });
  expect(faults).toEqual([]);
  expect(counts.compiled).toBeGreaterThan(300);
  expect(counts.refused).toBeGreaterThan(300);
});
