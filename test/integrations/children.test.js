import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const HEAD = [
  "import { fork, spawnSync } from 'node:child_process'",
  "import { Worker } from 'node:worker_threads'",
  "file = __dirname + '/child.coffee'",
].join('\n');

describe.each(['commonjs', 'module'])('under rewc run, in a package of type %s', (type) => {
  async function printed(start, files) {
    const project = createProject({
      'package.json': JSON.stringify({ type }),
      'main.coffee': `${HEAD}\n${start}`,
      'child.coffee': "import { level } from './level'\nprint level",
      'level.coffee': 'export level = LEVEL',
      ...files,
    });
    const { stdout, stderr } = await project.rewc(['run', '-D', 'LEVEL=3', 'main.coffee']);
    expect(stderr).toBe('');
    return stdout;
  }

  test.each([
    'fork file',
    "fork file, execArgv: ['--no-deprecation']",
    'fork file, [], env: {}, execArgv: []',
    "fork 'child', null, cwd: __dirname, execArgv: []",
    'new Worker file',
    'new Worker file, env: {}, execArgv: []',
    "new Worker new URL('file://' + file), execArgv: ['--no-deprecation']",
  ])('%s compiles as its parent does', async (start) => expect(await printed(start)).toBe('3\n'));

  test('so does a grandchild', async () => {
    const middle = `${HEAD}\nnew Worker file, execArgv: []`;
    expect(await printed("fork 'middle.coffee', execArgv: [], env: {}", { 'middle.coffee': middle })).toBe('3\n');
  });

  test.each([
    "spawnSync process.execPath, ['plain.cjs'], stdio: 'inherit'",
    "fork 'plain.cjs', execArgv: []",
    "new Worker './plain.cjs', execArgv: []",
  ])('%s is left alone', async (start) => {
    const plain = `console.log(process.execArgv, '.coffee' in require.extensions, /LEVEL|inherit/.test(Object.values(process.env)));`;
    expect(await printed(start, { 'plain.cjs': plain })).toBe('[] false false\n');
  });
});

test('a module that a program rewrites is seen afresh, with no pause', async () => {
  const project = createProject({
    'main.coffee': [
      "{ writeFileSync } = require 'node:fs'",
      "writeFileSync 'value.coffee', 'export first = 1'",
      "require __dirname + '/one.coffee'",
      "writeFileSync 'value.coffee', 'export second = await 2'",
      "delete require.cache[__dirname + '/value.coffee']",
      "require __dirname + '/two.coffee'",
    ].join('\n'),
    'one.coffee': "import { first } from './value'\nprint first",
    'two.coffee': "import { second } from './value'\nprint second",
  });
  expect(await project.rewc(['run', 'main.coffee'])).toMatchObject({ stdout: '1\n2\n', stderr: '' });
});
