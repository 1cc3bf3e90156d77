import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { compareBackends } from '../../scripts/differential/compare.js';
import { unpackCorpus } from '../../scripts/differential/corpus.js';
import { readExamples } from '../../scripts/doc-examples.js';
import { fuzzBackends, tryChains } from '../../scripts/fuzz/run.js';
import { createProject, REWC, ROOT } from '../support/project.js';

test('fuzzed programs give the same tree from both', () => {
  const faults = [];
  const counts = fuzzBackends({
    seed: 1,
    cases: 5000,
    folders: [unpackCorpus()],
    onFault: (fault) => faults.push(fault),
  });
  expect(faults).toEqual([]);
  expect(counts.same).toBe(5000);
});

test('so does every short chain', () => {
  const faults = [];
  const counts = tryChains({ length: 2, onFault: (fault) => faults.push(fault) });
  expect(faults).toEqual([]);
  expect(counts.same).toBeGreaterThan(6000);
});

test("so do the manual's examples", () => {
  const results = readExamples().map(({ name, source }) => ({ name, ...compareBackends(source, { std: true }) }));
  expect(results.filter(({ verdict }) => verdict === 'different')).toEqual([]);
  expect(results.filter(({ verdict }) => verdict === 'same').length).toBeGreaterThan(30);
});

test('an unknown back end is refused', async () => {
  expect(() => compile('a', { backend: 'other' })).toThrow(/backend/);
  const { status, stderr } = await createProject({ 'src/a.coffee': 'a' }).rewc(['build', '--backend', 'other']);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('coffeescript') });
});

/** Tells, as the process ends, whether it read any of the package. */
const SPY = `const fs = require('node:fs');
  const { readFileSync } = fs;
  let isLoaded = false;
  fs.readFileSync = (path, ...rest) => ((isLoaded ||= /original.2.lib/.test(path)), readFileSync(path, ...rest));
  require('node:module').syncBuiltinESMExports();
  process.on('exit', () => console.log(isLoaded));`;

const api = (options) => ['-e', `require(${JSON.stringify(join(ROOT, 'dist/index.cjs'))}).compile('a', ${options})`];

test.each([
  ['the command', {}, [REWC, 'build', '--quiet'], false],
  ['the flag', {}, [REWC, 'build', '--quiet', '--backend', 'coffeescript'], true],
  ['the setting', { 'rewc.yaml': 'backend: coffeescript' }, [REWC, 'build', '--quiet'], true],
  ['compile', {}, api('{}'), false],
  ['its option', {}, api("{ backend: 'coffeescript' }"), true],
])('the package is loaded only if it is chosen: %s', async (_, files, args, isLoaded) => {
  const project = createProject({ ...files, 'spy.cjs': SPY, 'src/a.coffee': 'a = 1' });
  expect(await project.node(['-r', './spy.cjs', ...args])).toMatchObject({ status: 0, stdout: `${isLoaded}\n` });
});

test("one back end's output is not taken from the cache for the other", async () => {
  const project = createProject({ 'spy.cjs': SPY, 'src/a.coffee': 'a = 1' });
  await project.rewc(['build']);
  const { stdout } = await project.node(['-r', './spy.cjs', REWC, 'build', '--quiet', '--backend', 'coffeescript']);
  expect(stdout).toBe('true\n');
});
