import { cpSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, ROOT } from '../support/project.js';
import { build, refusal, snapshot, stdoutOf, WARNS } from './support.js';

const FILES = {
  'package.json': '{}',
  'headers/n.h.coffee': '#declare* "N" = 1;\n',
  'src/uses.coffee': '#include ../headers/n.h.coffee\nconsole.log N\n',
  'src/plain.coffee': "console.log 'a'\n",
  'src/warns.coffee': WARNS,
};

test.each(['esm', 'cjs'])(
  'an edit reaches the modules that lead to it only if they must now wait, as %s',
  async (format) => {
    const project = createProject({
      'package.json': JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' }),
      'src/leaf.coffee': 'pub n = 1\n',
      'src/middle.coffee': "pub n = imp('./leaf').n\n",
      'src/main.coffee': "print imp('./middle').n\n",
    });
    await build(project);
    project.write({ 'src/leaf.coffee': 'pub n = 2\n' });
    expect(await build(project)).toMatchObject({ compiled: 1 });
    project.write({ 'src/leaf.coffee': 'pub n = await 3\n' });
    expect(await build(project)).toMatchObject({ compiled: 3 });
    expect(await stdoutOf(project, 'dist/main.js')).toBe('3\n');
  },
);

test('compiles only what changed, by content', async () => {
  const project = createProject(FILES);
  expect(await build(project)).toMatchObject({ compiled: 3 });
  project.write(FILES);
  expect(await build(project)).toMatchObject({ compiled: 0, cached: 3 });

  const { atime, mtime } = statSync(project.path('src/plain.coffee'));
  project.write({ 'src/plain.coffee': "console.log 'b'\n" });
  utimesSync(project.path('src/plain.coffee'), atime, mtime);
  expect(await build(project)).toMatchObject({ compiled: 1 });
  expect(await stdoutOf(project, 'dist/plain.js')).toBe('b\n');

  project.write({ 'headers/n.h.coffee': '#declare* "N" = 2;\n' });
  expect(await build(project)).toMatchObject({ compiled: 1 });
  expect(await stdoutOf(project, 'dist/uses.js')).toBe('2\n');
});

test('notices a header that was looked for and now exists', async () => {
  const project = createProject({
    'src/main.coffee': "N = 'none'\nimp '#./lib'\nconsole.log N\n",
    'src/lib.coffee': 'pub x = 1\n',
    'src/other.coffee': '',
  });
  await build(project);
  project.write({ 'src/lib.h.coffee': '#declare* "N" = "header";\n' });
  expect(await build(project)).toMatchObject({ cached: 2 });
  expect(await stdoutOf(project, 'dist/main.js')).toBe('header\n');
});

test('notices options and the type of the package', async () => {
  const project = createProject({ 'package.json': '{}', 'src/a.coffee': 'console.log typeof require, N\n' });
  const printed = async (...args) => (await build(project, '--no-std', ...args)) && stdoutOf(project, 'dist/a.js');
  expect(await printed('-D', 'N=1')).toBe('function 1\n');
  expect(await printed('-D', 'N=2')).toBe('function 2\n');
  expect(readdirSync(project.path('node_modules/.cache/rewc'))).toHaveLength(1);
  project.write({ 'package.json': '{"type":"module"}' });
  expect(await build(project, '--no-std', '-D', 'N=2')).toMatchObject({ compiled: 1 });
});

test('moves with the project to another depth, replays warnings and restores the output', async () => {
  const project = createProject(FILES);
  const { stderr } = await build(project);
  expect(stderr).toMatch(/^src\/warns.coffee:2:\d+: warning/);

  const other = createProject();
  cpSync(project.root, other.path('deeper/still'), { recursive: true });
  rmSync(other.path('deeper/still/dist'), { recursive: true });
  const moved = await other.rewc(['build'], { cwd: other.path('deeper/still') });
  expect(moved).toMatchObject({ stderr, stdout: expect.stringContaining('3 cached') });
  expect(snapshot(other.path('deeper/still/dist'))).toEqual(snapshot(project.path('dist')));
  expect(await refusal(project, 'build', '--deny-warnings')).toBe(stderr);
});

test('a move under a package.json that was out of reach is a miss', async () => {
  const project = createProject({ 'src/a.coffee': 'export default 1\n' });
  await build(project);
  const other = createProject({ 'package.json': '{"type":"module"}', 'a/b/c/d/e/f/g/rewc.yaml': '' });
  const cwd = other.path('a/b/c/d/e/f/g');
  cpSync(project.root, cwd, { recursive: true });
  await other.rewc(['build'], { cwd });
  expect(other.read('a/b/c/d/e/f/g/dist/a.js')).toContain('export default');
});

test('a damaged or unusable cache is a miss', async () => {
  const project = createProject(FILES);
  await build(project, '--cache-dir', 'cache');
  const clean = snapshot(project.path('dist'));
  const pack = project.path(`cache/${readdirSync(project.path('cache'))[0]}`);
  const whole = readFileSync(pack, 'latin1');
  const damages = [
    '',
    'foreign\n[]\n',
    whole.slice(0, -50),
    whole.replace('"start":0', '"start":1'),
    whole.replace("log('a')", "log('z')"),
  ];
  for (const damaged of damages) {
    writeFileSync(pack, damaged, 'latin1');
    rmSync(project.path('dist'), { recursive: true });
    expect((await build(project, '--cache-dir', 'cache')).compiled).toBeGreaterThan(0);
    expect(snapshot(project.path('dist'))).toEqual(clean);
  }
  expect(await build(project, '--cache-dir', 'package.json/cache')).toMatchObject({ compiled: 3 });
});

test('the cache of another release is a miss', async () => {
  const project = createProject(FILES);
  const other = createProject();
  for (const name of ['bin', 'dist', 'package.json']) {
    cpSync(join(ROOT, name), other.path(name), { recursive: true, filter: (path) => !path.endsWith('.v8cache') });
  }
  symlinkSync(join(ROOT, 'node_modules'), other.path('node_modules'), 'junction');
  const buildWithOther = async () => (await project.node([other.path('bin/rewc.cjs'), 'build'])).stdout;
  await build(project);
  expect(await buildWithOther()).toMatch(/^Built 3 files \(3 cached/);
  other.write({ 'dist/release.json': other.read('dist/release.json').replace('"version":"', '"version":"1') });
  expect(await buildWithOther()).toMatch(/^Built 3 files \(1 warning/);
});

test('a large project is not read again, yet an edit that keeps its size and time is seen', async () => {
  const names = Array.from({ length: 60 }, (_, index) => `src/f${index}.coffee`);
  const project = createProject({
    'package.json': '{}',
    ...Object.fromEntries(names.map((name) => [name, "console.log 'a'\n"])),
  });
  for (let round = 0; round < 2; round++) await build(project, '--cache-dir', 'cache');
  project.write({
    'spy.cjs': `const fs = require('fs'), { openSync } = fs;
      fs.openSync = (path, ...rest) => (/f\\d+\\./.test(path) && console.log(path), openSync(path, ...rest));`,
  });
  const opened = async () => {
    const env = { NODE_OPTIONS: '--require ./spy.cjs' };
    return (await project.rewc(['build', '--cache-dir', 'cache', '--quiet'], { env })).stdout;
  };
  await expect.poll(opened, { timeout: 20_000 }).not.toContain('.coffee');

  for (const name of ['src/f1.coffee', 'dist/f2.js']) {
    const [path, text] = [project.path(name), readFileSync(project.path(name), 'utf8')];
    const { atime, mtime } = statSync(path);
    writeFileSync(path, text.replace("'a'", "'b'"));
    utimesSync(path, atime, mtime);
  }
  expect(await opened()).toContain('f1.coffee');
  expect(await stdoutOf(project, 'dist/f1.js')).toBe('b\n');
  expect(await stdoutOf(project, 'dist/f2.js')).toBe('a\n');
});

test('damage in the cache is found when the output that it holds is next needed', async () => {
  const project = createProject(FILES);
  await build(project, '--cache-dir', 'cache');
  const pack = project.path(`cache/${readdirSync(project.path('cache'))[0]}`);
  writeFileSync(pack, readFileSync(pack, 'latin1').replace("log('a')", "log('z')"), 'latin1');
  project.write({ 'src/other.coffee': '1\n' });
  expect(await build(project, '--cache-dir', 'cache')).toMatchObject({ compiled: 1 });
  rmSync(project.path('dist/plain.js'));
  expect(await build(project, '--cache-dir', 'cache')).toMatchObject({ compiled: 1 });
  expect(await stdoutOf(project, 'dist/plain.js')).toBe('a\n');
});
