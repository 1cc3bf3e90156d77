import { expect, test } from 'vitest';
import { unpackCorpus } from '../../scripts/differential/corpus.js';
import { fuzzDialect } from '../../scripts/fuzz/dialect.js';
import { fuzz } from '../../scripts/fuzz/run.js';

test('mutated and generated programs compile as in coffee', () => {
  const faults = [];
  const counts = fuzz({ seed: 1, cases: 4000, folders: [unpackCorpus()], onFault: (fault) => faults.push(fault) });
  expect(faults).toEqual([]);
  expect(counts.same).toBeGreaterThan(1500);
});

test('mutated programs in the dialect give output or a located error', () => {
  const faults = [];
  const counts = fuzzDialect({ seed: 1, cases: 2000, onFault: (fault) => faults.push(fault) });
  expect(faults).toEqual([]);
  expect(counts.compiled).toBeGreaterThan(300);
  expect(counts.refused).toBeGreaterThan(300);
});
