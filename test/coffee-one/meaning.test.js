import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { sourceFilesIn, unpackCorpus } from '../../scripts/differential/corpus.js';
import { compareVersionOne, loadVersionOne } from '../../scripts/differential/version-one.js';
import { fuzz } from '../../scripts/fuzz/run.js';
import { behaviourOf, casesOf } from './support.js';

test.each([...casesOf('changed'), ...casesOf('unchanged')])('%j runs as in CoffeeScript 1', (source) => {
  const expected = behaviourOf(() => loadVersionOne().compile(source));
  expect(expected).not.toContain('fails');
  const { code, diagnostics } = compile(source, { coffee: 1, format: 'cjs' });
  expect([diagnostics, behaviourOf(() => code)]).toEqual([[], expected]);
});

test.each([
  ...casesOf('syntax').map((source) => [source, 'input.coffee']),
  ['Prose\n    still prose\n\n    a = 1\n\n- item\n\n    b = 2\n', 'input.litcoffee'],
])('%j compiles as in CoffeeScript 1', (source, filename) => {
  const { verdict, detail } = compareVersionOne(source, filename);
  expect({ verdict, detail }).toEqual({ verdict: 'same', detail: undefined });
});

test('the comparison can tell two programs apart', () => {
  expect(compareVersionOne('x = (`1 + 2`) * 3').verdict).toBe('different');
});

test('every file of the corpus that CoffeeScript 1 compiles gives the same syntax tree', () => {
  const results = sourceFilesIn(unpackCorpus()).map((path) => ({
    path,
    ...compareVersionOne(readFileSync(path, 'utf8'), path),
  }));
  expect(results.filter(({ detail }) => detail).map(({ path, detail }) => [path, detail])).toEqual([]);
  expect(results.filter(({ verdict }) => verdict === 'same').length).toBeGreaterThanOrEqual(600);
});

test('so do mutated and generated programs', () => {
  const faults = [];
  const onFault = (fault) => faults.push(fault);
  const { same } = fuzz({ seed: 3, cases: 1500, coffee: 1, folders: [unpackCorpus()], onFault });
  expect(faults).toEqual([]);
  expect(same).toBeGreaterThan(500);
});
