import { expect, test } from 'vitest';
import { fuzzTypes } from '../../scripts/fuzz/typescript.js';

test('generated programs print what their twins in TypeScript print', () => {
  const faults = [];
  const counts = fuzzTypes({ seed: 1, cases: 600, onFault: (fault) => faults.push(fault) });
  expect(faults.slice(0, 3)).toEqual([]);
  expect(counts.lines).toBeGreaterThan(6000);
});
