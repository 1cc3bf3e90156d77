import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

/** Each source, with the line, severity, code and part of the message that it must get. */
const FAULTS = [
  [`x = 1\nimp './absent'`, 2, 'error RW405', './absent'],
  [`import a from './absent'`, 1, 'warning RW406', './absent'],
  [`require './absent'`, 1, 'warning RW406', './absent'],
  [`imp 'lodash'`, 1, 'error RW407', 'lodash'],
  [`imp 'rune'`, 1, 'error RW408', 'not provided'],
  [`import '#std.ffi!'`, 1, 'error RW408', '#std.ffi'],
  [`print rew::ffi::open`, 1, 'error RW408', 'rew::ffi'],
  [`imp './data.json', type: 'toml'`, 1, 'error RW409', 'toml'],
  [`imp './bad.json'`, 1, 'warning RW410', 'bad.json'],
  [`imp './words.h.coffee'`, 1, 'error RW411', 'header'],
  [`pub 5`, 1, 'error RW415', 'needs a name'],
  [`pub @x = 5`, 1, 'error RW415', 'needs a name'],
  [`export a = 1\nb = 2\nexport { b as a }`, 3, 'error RW413', `'a'`],
  [`export { nothing }`, 1, 'error RW414', 'nothing'],
  [`if yes\n  export * from './lib'`, 2, 'error RW416', 'top level'],
  [`std::__::absent()`, 1, 'error RW417', 'absent'],
  [`import { a } from './lib'\nf = -> a = 2`, 2, 'error RW412', `'a'`],
  [`imp 't.closed'`, 1, 'error RW403', 'private'],
  [`import a from 't.closed/main.coffee'`, 1, 'error RW403', 'private'],
  [`imp 't.open/nothing'`, 1, 'error RW404', 'nothing'],
  [`imp 't.open/../../t.closed/app/main.coffee'`, 1, 'error RW404', 't.open'],
  [`imp 't.empty'`, 1, 'error RW402', 't.empty'],
];

test.each(['cjs', 'esm'])('faults are located in %s', async (format) => {
  const project = createProject({
    ...Object.fromEntries(FAULTS.map(([source], index) => [`src/f${index}.coffee`, source])),
    'src/lib.coffee': 'export a = 1',
    'src/data.json': '1',
    'src/bad.json': '{',
    'src/words.h.coffee': '',
    'apps/t.closed/app/app.yaml': 'private: true\nmanifest: { package: t.closed }',
    'apps/t.closed/app/main.coffee': '',
    'apps/t.open/app/app.yaml': 'manifest: { package: t.open }',
    'apps/t.empty/app/main.coffee': '',
  });
  const { status, stderr } = await project.rewc(['check', '--format', format]);
  expect(status).toBe(1);
  FAULTS.forEach(([source, line, kind, words], index) => {
    const lines = stderr.split('\n').filter((text) => text.startsWith(`src/f${index}.coffee:`));
    expect(lines, source).toEqual([expect.stringMatching(new RegExp(`:${line}:\\d+: ${kind}:`))]);
    expect(lines[0]).toContain(words);
  });
});

test("a wrong app.yaml is located, once, and another tool's is left alone", async () => {
  const project = createProject({
    'src/syntax/app.yaml': 'manifest:\n  package: a.b\nexec: [\n',
    'src/type/app.yaml': 'manifest:\n  package: a.b\nexec:\n  entry: main.coffee\n  test: 5\n',
    'src/type/second.coffee': 'print 2',
    'src/foreign/app.yaml': 'runtime: [\n',
    ...Object.fromEntries(['syntax', 'type', 'foreign'].map((name) => [`src/${name}/main.coffee`, 'print 1'])),
  });
  const { status, stderr } = await project.rewc(['check']);
  expect(status).toBe(1);
  expect(stderr.match(/^\S+: error RW\d+/gm)).toEqual([
    expect.stringMatching(/^src\/syntax\/app\.yaml:3:\d+: error RW400/),
    'src/type/app.yaml:5:3: error RW401',
  ]);
});
