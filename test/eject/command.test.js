import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BROKEN, build, refusal, snapshot, stdoutOf } from '../build/support.js';
import { createProject, link, ROOT } from '../support/project.js';
import { eject, squeezed } from './support.js';

test('the folder runs with no source, and a build leaves it alone', async () => {
  const files = {
    'package.json': '{}',
    'src/main.coffee': "twice = require './twice'\nconsole.log twice require('./data.json').n",
    'src/twice.coffee': 'module.exports = (n) -> n * 2',
    'src/data.json': '{"n": 4}',
  };
  const project = createProject(files);
  await eject(project);
  expect(Object.keys(files).map(project.read)).toEqual(Object.values(files));
  expect(project.read('out/main.js')).toContain('const twice = require("./twice");');
  const before = snapshot(project.path('out'));
  project.write({ 'other/a.coffee': '1' });
  await build(project, 'other', '-o', 'out');
  expect(snapshot(project.path('out'))).toMatchObject(before);
  rmSync(project.path('src'), { recursive: true });
  expect(await stdoutOf(project, 'out/main.js')).toBe('8\n');
});

test('it replaces its own files, until somebody changes one', async () => {
  const project = createProject({ 'src/a.coffee': 'console.log 1', 'src/b.coffee': '2', 'out/b.js': '// mine' });
  expect(await refusal(project, 'eject', 'src', '-o', 'out')).toMatch(/RW980.*out\/b\.js, which eject did not write/);
  rmSync(project.path('src/b.coffee'));
  project.write({ 'src/a.coffee': 'console.log 2' });
  await eject(project);
  expect(project.read('out/a.js')).toBe('console.log(2);\n');
  project.write({ 'out/a.js': '// changed' });
  expect(await refusal(project, 'eject', 'src', '-o', 'out')).toContain('has changed since it was ejected');
  expect(['out/a.js', 'out/b.js'].map(project.read)).toEqual(['// changed', '// mine']);
});

test('it does not write through a link, and can eject beside the sources', async () => {
  const project = createProject({ 'src/a.coffee': '1', 'src/b.coffee': 'f 2', 'src/a.js': link('b.coffee') });
  await refusal(project, 'eject', 'src', '-o', 'src');
  expect(['src/b.coffee', 'src/b.js'].map(project.read)).toEqual(['f 2', expect.stringContaining('f(2)')]);
});

test('an error is located, and the other files are still ejected', async () => {
  const project = createProject({ 'src/a.coffee': BROKEN, 'src/b.coffee': 'console.log 1' });
  expect(await refusal(project, 'eject', 'src', '-o', 'out')).toContain('src/a.coffee:1:');
  expect(['out/a.js', 'out/b.js'].map((name) => existsSync(project.path(name)))).toEqual([false, true]);
  expect((await project.rewc(['eject', 'src'])).status).toBe(2);
});

test("Prettier's settings are the project's, unless it is not trusted", async () => {
  const project = createProject({
    'package.json': '{}',
    '.editorconfig': 'root = true\n[*]\nindent_style = tab',
    'src/a.coffee': 'console.log "a" if process.a',
  });
  await eject(project);
  expect(project.read('out/a.js')).toBe('if (process.a) {\n\tconsole.log("a");\n}\n');
  project.write({ 'prettier.config.cjs': 'module.exports = { singleQuote: true, semi: false }' });
  await eject(project);
  expect(project.read('out/a.js')).toBe("if (process.a) {\n\tconsole.log('a')\n}\n");
  project.write({ 'prettier.config.cjs': 'throw new Error("it ran")' });
  expect(await refusal(project, 'eject', 'src', '-o', 'out')).toMatch(/RW981.*it ran/);
  await eject(project, '--no-compile-time-code');
});

test('the dialect ejects with a runtime that has its comments, as the ES modules that it was', async () => {
  const project = createProject(
    Object.fromEntries(
      Object.entries(snapshot(join(ROOT, 'examples/cli-app'))).filter(([name]) => !/^dist/.test(name)),
    ),
  );
  await eject(project);
  expect(await stdoutOf(project, 'out/main.js')).toContain('There are 2866 ways to pay it.');
  expect(project.read('out/main.js')).toContain('import { Remembered } from "./macros.js";');
  expect(project.read('out/_support/runtime/std/print.mjs')).toMatch(/^\/\/ .*\n\nexport function print/m);
});

test('a project that also has CommonJS keeps that format, and is told', async () => {
  const project = createProject({
    'src/a.coffee': "import b from './b'\nconsole.log b",
    'src/b.coffee': 'module.exports = 2',
  });
  expect(await eject(project)).toMatch(/--format esm.*\n +out\/a\.js:1/);
  expect(await stdoutOf(project, 'out/a.js')).toBe('2\n');
});

test('--to ts keeps the types and declares fields, and tsc builds it', async () => {
  const project = createProject({
    'src/shape.coffee': `using TYPES
export interface Point
  x: number
export class Shape
  constructor: (@points: Point[]) ->
    @isNew = true
  total: (scale: number): number ->
    sum = 0
    sum += point.x * scale for point in @points
    sum`,
    'src/main.coffee':
      "using TYPES\nimport { Shape, Point } from './shape'\np: Point := { x: 2 }\nprint new Shape([p]).total 3",
  });
  await eject(project, '--to', 'ts');
  expect(squeezed(project.read('out/shape.ts'))).toMatch(
    /declare points: Point\[\]; declare isNew.*total\(scale: number\): number/,
  );
  const tsc = () => project.node([join(ROOT, 'node_modules/typescript-7/bin/tsc'), '-p', 'out']);
  expect(await tsc()).toMatchObject({ status: 0, stdout: '' });
  expect(await stdoutOf(project, 'out/dist/main.js')).toBe('6\n');
  project.write({ 'out/main.ts': project.read('out/main.ts').replace('total(3)', 'total("3")') });
  expect((await tsc()).stdout).toContain('TS2345');
});

test('it ends with the places to look at', async () => {
  const project = createProject({
    'src/package.json': '{\n"scripts": { "build": "coffee -c ." }\n}',
    'src/a.coffee': "require 'coffeescript/register'\nexports.f = (n) ->\n  console.log i for i in [1..n]",
  });
  const report = squeezed(await eject(project));
  expect(report).toMatch(
    /Still names CoffeeScript or rewc: out\/a\.js:1: "coffeescript\/register" out\/package\.json:2/,
  );
  expect(report).toMatch(/Returns the values of its last loop.*: out\/a\.js:7 Counts up or down.*: out\/a\.js:4/);
});

test("each file of the readable runtime has the exports of the build's", async () => {
  const readable = JSON.parse(readFileSync(join(ROOT, 'dist/runtime/readable.json'), 'utf8'));
  const project = createProject();
  for (const copy of ['built', 'readable']) cpSync(join(ROOT, 'dist/runtime'), project.path(copy), { recursive: true });
  project.write(Object.fromEntries(Object.entries(readable).map(([name, text]) => [`readable/${name}`, text])));
  const names = Object.keys(readable).filter((name) => !name.startsWith('builtins/threads/'));
  const script = `for (const name of ${JSON.stringify(names)})
    console.log(name, Object.keys(require('./' + process.argv[1] + '/' + name)).filter((key) => key !== '__esModule').sort().join())`;
  const [built, found] = await Promise.all(['built', 'readable'].map((copy) => project.node(['-e', script, copy])));
  expect([found.stdout, found.status]).toEqual([built.stdout, 0]);
});

test('an ES module can import the names of an ejected CommonJS file', async () => {
  const project = createProject({
    'src/a.coffee': 'export one = 1',
    'use.mjs': "import { one } from './out/a.js'; console.log(one)",
  });
  await eject(project, '--format', 'cjs', '--loose');
  expect(await stdoutOf(project, 'use.mjs')).toBe('1\n');
});
