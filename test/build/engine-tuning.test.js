// A large build changes V8's flags while V8 is at work. An unsafe flag aborts about one build in a few hundred.
import { expect, test } from 'vitest';
import { unpackCorpus } from '../../scripts/differential/corpus.js';
import { createProject } from '../support/project.js';

const RECORD = `const v8 = require('node:v8'), set = v8.setFlagsFromString, all = [];
v8.setFlagsFromString = (flags) => (set(flags), all.push(flags));
process.on('exit', () => require('node:fs').writeFileSync('flags.json', JSON.stringify(all)));`;

// The compiler adds to a set for every name that it reads.
const FLICKER = `const { setFlagsFromString } = require('node:v8'), all = require('./flags.json'), { add } = Set.prototype;
let count = 0;
Set.prototype.add = function (value) {
  if (count++ % 20 === 0) setFlagsFromString(all[(count / 20) & 1]);
  return add.call(this, value);
};`;

test('V8 knows the flags of a large build, and survives their changing at any moment', async () => {
  const project = createProject({ 'record.cjs': RECORD, 'flicker.cjs': FLICKER });
  const check = (preload) =>
    project.rewc(['check', `${unpackCorpus()}/algebrite@1.4.0`, '--no-cache', '--format', 'cjs', '--quiet'], {
      env: { NODE_OPTIONS: `--require ./${preload}` },
    });
  const { status, stderr } = await check('record.cjs');
  expect([status, stderr]).toEqual([0, expect.not.stringContaining('flag')]);
  expect(JSON.parse(project.read('flags.json'))).toHaveLength(2);
  expect(await check('flicker.cjs')).toMatchObject({ status: 0, signal: null, stderr });
});
