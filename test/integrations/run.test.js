import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { eventually, startRewc } from './support.js';

describe.each(['esm', 'cjs'])('rewc run --format %s', (format) => {
  const run = (project, args, options) => project.rewc(['run', '--format', format, ...args], options);

  test('passes on arguments, input and the exit status, and leaves nothing behind', async () => {
    const project = createProject({
      'main.coffee': [
        "import { readFileSync } from 'node:fs'",
        "print process.argv.slice(2).join('|'), readFileSync(0, 'utf8'), require.main is module, LEVEL",
        'process.exitCode = 7',
      ].join('\n'),
    });
    const result = await run(project, ['-D', 'LEVEL=3', 'main.coffee', '--help', 'a b', '-D'], { input: 'typed' });
    expect(result).toMatchObject({ stdout: '--help|a b|-D typed true 3\n', stderr: '', status: 7 });
    expect(existsSync(project.path('node_modules'))).toBe(false);
  });

  test('does not mind a reader that leaves', async () => {
    const project = createProject({ 'main.coffee': 'print line for line in [1..100_000]' });
    const { child, output, ended } = startRewc(project, ['run', '--format', format, 'main.coffee']);
    child.stdout.once('data', () => child.stdout.destroy());
    expect([await ended, output.stderr]).toEqual([{ status: 0, signal: null }, '']);
  });

  test('lets JavaScript that it requires import source, which still runs once', async () => {
    const project = createProject({
      'main.coffee': "{ value } = require './value'\nrequire('./later.cjs').then (again) -> print again.value is value",
      'later.cjs': "module.exports = import('./value.coffee');",
      'value.coffee': 'export value = {}',
    });
    expect(await run(project, ['main.coffee'])).toMatchObject({ stdout: 'true\n', stderr: '' });
  });

  test('runs a script that has no ending, and names its lines in a stack trace', async () => {
    const project = createProject({ tool: "#!/usr/bin/env -S rewc run\n\nthrow new Error 'broken' if true" });
    const { stderr, status } = await run(project, ['tool']);
    expect(stderr).toMatch(/Error: broken\n.*tool:3:/);
    expect(status).toBe(1);
  });

  test('lets the program start source in a worker and in a child process', async () => {
    const project = createProject({
      'main.coffee': [
        "import { fork } from 'node:child_process'",
        "import { Worker } from 'node:worker_threads'",
        "new Worker('./other.coffee').on 'exit', -> fork './other.coffee'",
      ].join('\n'),
      'other.coffee': 'require(\'node:fs\').writeSync 1, "level #{LEVEL}\\n"',
    });
    expect(await run(project, ['-D', 'LEVEL=3', 'main'])).toMatchObject({ stdout: 'level 3\nlevel 3\n', stderr: '' });
  });
});

const APP = {
  'app.yaml': 'manifest:\n  package: sample.tool\nexec:\n  entry: main.coffee\n  other: other\n  lost: lost.coffee\n',
  'main.coffee': "export main = (argv) -> print 'main', argv.slice(1)...",
  'other.coffee': "std::Main (argv) -> print 'other', argv.slice(1)...",
};
const inFolder = (folder) => Object.fromEntries(Object.entries(APP).map(([name, text]) => [`${folder}/${name}`, text]));

test('runs the entries of an app, by its folder or its installed name', async () => {
  const project = createProject({ ...inFolder('tool'), ...inFolder('apps/sample.tool/app') });
  expect((await project.rewc(['run', 'tool', 'a'])).stdout).toBe('main a\n');
  expect((await project.rewc(['run', 'tool/app.yaml', 'a'])).stdout).toBe('main a\n');
  expect((await project.rewc(['run', 'sample.tool', '--entry', 'other', 'b'])).stdout).toBe('other b\n');
});

test.each([
  [['absent.coffee'], 'RW901: cannot run absent.coffee'],
  [['empty'], 'RW902'],
  [['tool', '--entry', 'nope'], 'its entries are entry, other, lost'],
  [['tool', '--entry', 'lost'], 'RW904: the entry lost.coffee'],
  [['tool/main.coffee', '--entry', 'other'], 'RW905'],
  [['empty/a.h.coffee'], 'RW906'],
  [['--diagnostics', 'json', 'bad.coffee'], /"line": ?1/],
])('refuses to run %j', async (args, expected) => {
  const project = createProject({ ...inFolder('tool'), 'empty/a.h.coffee': '', 'bad.coffee': 'a = )' });
  const { status, stderr } = await project.rewc(['run', ...args]);
  expect(stderr).toMatch(expected);
  expect(status).toBe(1);
});

test.each([[[]], [['--inspect=127.0.0.1:0']]])('signals reach the program, with the flags %j', async (flags) => {
  const project = createProject({
    'main.coffee': "process.on 'SIGINT', -> print 'interrupted'\nsetInterval (->), 1000\nprint 'ready'",
  });
  const { child, output, ended } = startRewc(project, ['run', ...flags, 'main.coffee']);
  await eventually(() => expect(output.stdout).toBe('ready\n'));
  child.kill('SIGINT');
  await eventually(() => expect(output.stdout).toBe('ready\ninterrupted\n'));
  child.kill('SIGTERM');
  expect(await ended).toEqual({ status: null, signal: 'SIGTERM' });
});

test('a file that an ES module requires finds no require.main, as in Node', async () => {
  const project = createProject({
    'package.json': '{ "type": "module" }',
    'main.coffee': "console.log require('./lib').entry",
    'lib.coffee': 'exports.entry = require.main?.filename',
  });
  expect(await project.rewc(['run', 'main.coffee'])).toMatchObject({ stdout: 'undefined\n', stderr: '' });
});
