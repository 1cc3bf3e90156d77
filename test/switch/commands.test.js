import { spawn } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { eventually } from '../integrations/support.js';
import { ROOT, run } from '../support/project.js';
import { createSwitched, expectSame, filesOf } from './support.js';

const squeeze = (js) => js.replace(/^\s*\/\/(?! Generated|# sourceMappingURL=\w+\.).*$/gm, '').replace(/\s+/g, '');

/** Runs command lines side by side. Each is its arguments, or those and its input. */
const runAll = (command, lines) =>
  Promise.all(
    lines.map(async (line) => {
      const [args, input] = Array.isArray(line[0]) ? line : [line];
      const { status, stdout } = await command(args, { input });
      return { args, status, stdout: squeeze(stdout) };
    }),
  );

const SOURCES = {
  'src/a.coffee': 'print require "./b.coffee"',
  'src/a.js': '// Written by hand.',
  'src/deep/b.litcoffee': 'Prose\n\n    b = 2\n',
  'src/.hidden/c.h.coffee': 'c = 3',
  'src/node_modules/d.coffee': 'd = 4',
  'src/data.json': '{}',
  'e.cs': 'e = 5',
  'late/f.coffee': 'f = 6',
};

describe.each([2, 1])('version %i', (major) => {
  test('runs scripts, strings and standard input', async () => {
    const results = await expectSame(
      {
        'args.coffee': 'console.log process.argv, require.main is module, __dirname, require "./lib/b"',
        'lib/b.coffee': 'module.exports = 2',
        'lib/index.litcoffee': 'Prose\n\n    process.exitCode = 3\n',
        'fails.coffee': 'setInterval (->), 10\nthrow new Error "no"',
      },
      ({ coffee }) =>
        runAll(coffee, [
          ['args.coffee', '-c', '--x', 'y'],
          ['lib'],
          ['fails.coffee'],
          ['missing.coffee'],
          ['--wrong'],
          ['-v'],
          ['-r', 'os', '-r', 'two=./lib/b', '-e', 'console.log os.EOL, two, require("./lib/b")'],
          ['--nodejs', '--expose-gc --no-deprecation', '-e', 'console.log typeof gc; process.exit 4'],
          [['-ls'], 'Prose\n\n    console.log 1\n'],
          [['-sc'], 'a = 1'],
          ['-bpe', 'a = 1'],
          ['--tokens', 'lib/b.coffee'],
          ['-n', '-e', 'f x'],
          major === 2 ? ['--ast', 'lib/b.coffee'] : ['-t', 'lib/b.coffee'],
        ]),
      { major },
    );
    expect(results.map(({ status }) => status)).toEqual([0, 3, 1, 1, 1, 0, 0, 4, 0, 0, 0, 0, 0, 0]);
  });

  test('writes the same files', async () => {
    const lines = [
      ['-c', 'src', 'e.cs'],
      ['-bm', '--no-header', '-o', 'out', 'src', 'e.cs'],
      ['-o', 'one/all.js', 'src/a.coffee'],
      ['-cj', 'joined.js', 'e.cs', 'src/a.coffee'],
      ['-c', 'late/f.coffee', '-o', 'nowhere'],
    ];
    const written = await expectSame(
      SOURCES,
      async (project) => {
        await runAll(project.coffee, lines);
        const contentOf = (name) =>
          name.endsWith('.map') ? { ...JSON.parse(project.read(name)), mappings: 0 } : squeeze(project.read(name));
        const names = filesOf(project).filter((name) => name !== 'package.json');
        return Object.fromEntries(names.map((name) => [name, contentOf(name)]));
      },
      { major },
    );
    expect(written['src/a.js']).toContain('print(require("./b.coffee"))');
    expect(written['out/deep/b.js.map'].sources).toEqual(['src/deep/b.litcoffee']);
  });

  test('runs a Cakefile', async () => {
    const Cakefile = `
helper = require './helper'
option '-o', '--output [DIR]', 'where it goes'
option '-q', '--quiet', 'say less'
task 'build', 'build it all', (options) -> console.log options, helper, process.cwd(), invoke 'inner'
task 'inner', -> __originalDirname
task 'a-task-with-a-very-long-name', 'fails', -> throw new Error 'no'
`;
    const results = await expectSame(
      { Cakefile, 'helper.coffee': 'module.exports = 7', 'deep/file': '' },
      ({ cake, path }) =>
        runAll(
          (args) => cake(args, { cwd: path('deep') }),
          [[], ['-q', '-o', 'lib', 'build', 'inner'], ['missing'], ['--wrong'], ['a-task-with-a-very-long-name']],
        ),
      { major },
    );
    expect(results.map(({ status }) => status)).toEqual([0, 0, 1, 1, 1]);
    expect(results[1].stdout).toContain('7~~/deep');
  });
});

test('reports every error of every file, and writes the good ones', async () => {
  const project = await createSwitched({
    'src/a.coffee': 'a = )\nb = 1\nc = ]',
    'src/b.coffee': 'const b = 1',
    'src/c.coffee': 'c = 1',
    'src/c.js': '',
    'own.js': 'own = 1',
  });
  chmodSync(project.path('src/c.js'), 0o755);
  const { status, stderr } = await project.coffee(['-c', 'src', 'own.js']);
  expect(stderr.match(/^\S+: error RW94\d|^\S+(?=: error)/gm)).toEqual([
    'src/a.coffee:1:5',
    'src/a.coffee:3:5',
    'src/b.coffee:1:1: error RW940',
    'own.js:1:1: error RW942',
  ]);
  expect([status, project.read('own.js'), existsSync(project.path('src/a.js'))]).toEqual([1, 'own = 1', false]);
  expect([project.read('src/c.js').includes('c = 1'), statSync(project.path('src/c.js')).mode & 0o777]).toEqual([
    true,
    0o755,
  ]);
});

test('runs a file by its #! line, with source lines in its trace', async () => {
  const project = await createSwitched({ tool: '#!/usr/bin/env coffee\n\nthrow new Error process.argv[2]\n' });
  chmodSync(project.path('tool'), 0o755);
  symlinkSync(project.path('.rewc-coffee/coffeescript/bin/coffee'), project.path('node_modules/.bin/coffee'));
  const env = { ...project.env, PATH: project.path('node_modules/.bin') + delimiter + process.env.PATH };
  const { status, stderr } = await run(project.path('tool'), ['no'], { env });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Error: no\n.*\/tool:3:7\)/)]);
});

test("a global coffee or cake hands over to the project's", async () => {
  const project = await createSwitched({ Cakefile: 'task "who", -> console.log require("coffeescript").compiler' });
  const global = (name, ...args) => project.node([join(ROOT, 'node_modules/coffeescript/bin', name), ...args]);
  expect((await global('coffee', '--help')).stdout).toContain('This coffee is rewc');
  expect((await global('cake', 'who')).stdout).toBe('rewc\n');
});

test('watches for files that change, break, come and go', async () => {
  const project = await createSwitched({ 'src/a.coffee': 'a = 1', 'lone.coffee': 'lone = 1' });
  const args = ['node_modules/coffeescript/bin/coffee', '-w', '-o', 'lib', 'src', 'lone.coffee'];
  const child = spawn(process.execPath, args, { cwd: project.root, env: project.env });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  await eventually(() => expect(output).toMatch(/ - compiled .*lone\.coffee/));
  project.write({ 'src/a.coffee': 'a = )' });
  await eventually(() => expect(output).toContain('src/a.coffee:1:5: error'));
  mkdirSync(project.path('src/new'));
  project.write({ 'src/new/b.coffee': 'b = 2', 'lone.coffee': 'lone = 22' });
  rmSync(project.path('src/a.coffee'));
  await eventually(() => expect(filesOf(project, 'lib')).toEqual(['lib/lone.js', 'lib/new/b.js']));
  await eventually(() => expect(project.read('lib/lone.js')).toContain('lone = 22'));
});
