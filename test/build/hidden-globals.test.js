import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { build as buildWithApi } from '../../dist/index.js';
import { createProject } from '../support/project.js';
import { build, eventually, startWatching, stdoutOf } from './support.js';

const USE = "print 'hello'\n";

/** Each warning as its place, and that of its note. */
async function warningsOf(files, options = {}) {
  const project = createProject(Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, text])));
  const { diagnostics } = await buildWithApi({ cwd: project.root, cache: false, ...options });
  const place = ({ file, line }) => `${file.split(/[\\/]/).at(-1)}:${line}`;
  return diagnostics.map((each) => [each.code, place(each), ...(each.notes ?? []).map(place)].join(' '));
}

test.each([
  ['coffee', 'global.print = console.log'],
  ['coffee', "setUp = -> globalThis['print'] ?= console.log"],
  ['coffee', 'class window.print'],
  ['coffee', 'Object.assign global, print: console.log'],
  ['coffee', 'helpers = print: console.log; _.extend window, helpers'],
  ['coffee', 'global[name] = value for name, value of { print: console.log }'],
  ['coffee', "Object.defineProperty global, 'print', value: console.log"],
  ['coffee', 'root = if global? then global else window; root.print = console.log'],
  ['coffee', '@print = console.log'],
  ['coffee', 'root = exports ? this; root.print = console.log'],
  ['js', 'global.print = console.log;'],
  ['mjs', 'Object.assign(globalThis, { other: 1, print() {} });'],
  ['js', '(function (root) { root.print = console.log; })(typeof window === "object" ? window : this);'],
  ['js', '(function () { var root = this; root.print = console.log; }).call(this);'],
  ['js', 'function print() {}'],
  ['js', 'var a, print = console.log;'],
])('warns of a global from %s: %s', async (ending, text) => {
  expect(await warningsOf({ 'use.coffee': `\n${USE}${USE}`, [`setup.${ending}`]: text })).toEqual([
    `RW960 use.coffee:2 setup.${ending}:1`,
  ]);
});

test('a variable of a bare script is a global', async () => {
  const files = { 'use.coffee': USE, 'setup.coffee': 'print = console.log' };
  expect(await warningsOf(files, { bare: true })).toEqual(['RW960 use.coffee:1 setup.coffee:1']);
  expect(await warningsOf(files)).toEqual([]);
});

test.each([
  ['another name of the library', { 'use.coffee': 'print jsons 1' }],
  ['syntax of the dialect', { 'use.coffee': '1 |> print' }],
  ['a name that the file binds', { 'use.coffee': 'print = console.log; print 1' }],
  [
    "the library's own function made global",
    { 'setup.coffee': 'global.print = print; Object.assign global, { print }' },
  ],
  ['a variable called self', { 'setup.coffee': 'f = -> self = this; self.print = 1' }],
  ['a parameter called window', { 'setup.coffee': '(window) -> window.print = 1' }],
  ["a method's this", { 'setup.coffee': 'class A\n  @print = 1\n  m: -> @print = window' }],
  ['an export through this', { 'setup.coffee': '@print = 1', 'main.coffee': "require './setup'" }],
  ["a script's global in a module", { 'setup.coffee': '@print = 1', 'use.coffee': "require 'fs'; print 1" }],
  ['a function of a module', { 'setup.coffee': '', 'a.js': 'function print() {} exports.print = print;' }],
  ['a local of JavaScript', { 'setup.coffee': '', 'a.js': 'function f() { var self = this; self.print = 1; }' }],
  ['a string or a comment', { 'setup.coffee': '# global.print = 1', 'a.js': '"global.print = 1"' }],
  ['text that is not JavaScript', { 'setup.coffee': '', 'a.js': 'global.print = <b/>' }],
])('is silent about %s', async (_, files) => {
  expect(await warningsOf({ 'use.coffee': USE, 'setup.coffee': 'global.print = console.log', ...files })).toEqual([]);
});

test('passes --deny-warnings, follows other files from the cache, and names ways out that work', async () => {
  const project = createProject({
    'src/main.coffee': `require './setup'\n${USE}`,
    'src/setup.js': "global.print = (text) => console.log('ours', text);\n",
  });
  const first = await build(project, '--deny-warnings');
  expect(first.stderr).toMatch(
    /^src\/main.coffee:2:1: warning RW960[^]*--no-std[^]*globalThis\.print[^]*src\/setup.js:1:1/,
  );
  expect(await build(project, '--deny-warnings')).toMatchObject({ compiled: 0, stderr: first.stderr });

  project.write({ 'src/more.coffee': "globalThis.print 'again'\n" });
  expect((await build(project, '--no-std')).stderr).toBe('');
  expect(await stdoutOf(project, 'dist/main.js')).toBe('ours hello\n');

  await build(project);
  project.write({ 'src/setup.js': '' });
  expect(await build(project)).toMatchObject({ compiled: 0, stderr: '' });
  project.write({ 'src/more.coffee': 'global.print = 1\n' });
  expect(await build(project)).toMatchObject({ compiled: 1, stderr: expect.stringContaining('src/more.coffee:1:1') });
  expect(await build(project)).toMatchObject({ compiled: 0, stderr: expect.stringContaining('src/more.coffee:1:1') });
  rmSync(project.path('src/more.coffee'));
  expect((await build(project)).stderr).toBe('');
});

test('a watcher warns once the global appears, in JavaScript that it does not copy', async () => {
  const project = createProject({ 'src/main.coffee': USE });
  const watcher = await startWatching(project, ['watch', '--no-copy']);
  expect(watcher.output).not.toContain('RW960');
  project.write({ 'src/setup.js': 'window.print = alert;\n' });
  await eventually(() => watcher.output).toContain('src/main.coffee:1:1: warning RW960');
});

test('a fence warns only beside indented code, from the cache too, and capitals stop it', async () => {
  const fence = (name) => `Example:\n\n\`\`\`${name}\nconsole.log 'fenced'\n\`\`\`\n`;
  const indented = "Code:\n\n    console.log 'indented'\n\n";
  const project = createProject({
    'src/mixed.coffee.md': indented + fence('coffee'),
    'src/shown.coffee.md': indented + fence('COFFEE') + fence('sh'),
    'src/fenced.coffee.md': fence('coffee') + fence('coffee'),
  });
  const { stderr } = await build(project, '--deny-warnings');
  expect(stderr.match(/.*warning.*?:/g)).toEqual(['src/mixed.coffee.md:7:1: warning RW961:']);
  expect(await build(project, '--deny-warnings')).toMatchObject({ compiled: 0, stderr });
  expect(await stdoutOf(project, 'dist/mixed.js')).toBe('indented\nfenced\n');
  expect(await stdoutOf(project, 'dist/shown.js')).toBe('indented\n');
});
