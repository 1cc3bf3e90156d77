import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { npm } from '../integrations/support.js';
import { createProject, link, ROOT } from '../support/project.js';
import { build, outputsOf, refusal, stdoutOf } from './support.js';

/** A project with a copy of the package, which another user can run and whose code cache is its own. */
function withOwnRewc(files) {
  const project = createProject({ ...files, 'rewc/node_modules': link(join(ROOT, 'node_modules')) });
  const filter = (path) => !path.endsWith('.v8cache');
  for (const name of ['bin', 'dist', 'package.json'])
    cpSync(join(ROOT, name), project.path(`rewc/${name}`), { recursive: true, filter });
  return { ...project, rewc: (args, options) => project.node(['rewc/bin/rewc.cjs', ...args], options) };
}

test('a damaged code cache is ignored, and replaced', async () => {
  const project = withOwnRewc({ 'src/main.coffee': 'print 1' });
  await build(project);
  const [name] = readdirSync(project.path('rewc/dist')).filter((each) => each.endsWith('.v8cache'));
  const path = project.path(`rewc/dist/${name}`);
  const good = readFileSync(path);
  const flipped = good.map((byte, at) => (at > 5000 && at < 50_000 ? ~byte : byte));
  for (const damaged of [flipped, good.subarray(0, 4096), Buffer.alloc(good.length), Buffer.alloc(0)]) {
    writeFileSync(path, damaged);
    await build(project, '--no-cache');
    expect(await stdoutOf(project, 'dist/main.js')).toBe('1\n');
    expect(readFileSync(path).equals(damaged)).toBe(false);
  }
});

test.each([
  ['words.txt', "import words from './words.txt'"],
  ['data.json', "print imp './data.json'"],
  ['part.coffee', '#include ./part.coffee'],
  ['app.yaml', 'print app.config'],
])('an unreadable %s is an error that names it', async (name, source) => {
  const project = withOwnRewc({ 'main.coffee': source, [name]: '1' });
  chmodSync(project.root, 0o755);
  chmodSync(project.path(name), 0);
  // Root reads anything.
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  const { status, stdout, stderr } = await project.rewc(['build', '-p', '--no-cache', 'main.coffee'], user);
  expect([status, stdout, stderr]).toEqual([1, '', expect.stringMatching(`error RW\\d+: .*${name}.*permission`)]);
});

test('builds at once into one folder all keep their records', async () => {
  const parts = ['a', 'b', 'c', 'd'];
  const project = createProject();
  for (const part of parts) {
    project.write({ [`${part}/${part}.coffee`]: '1' });
    for (let n = 0; n < 300; n++) project.write({ [`${part}/old/${part}${n}.txt`]: `${n}` });
  }
  const buildAll = () => Promise.all(parts.map((part) => build(project, part, '--source-map', 'none')));
  await buildAll();
  expect(outputsOf(project)).toHaveLength(4 * 301);
  for (const part of parts) rmSync(project.path(`${part}/old`), { recursive: true });
  await buildAll();
  expect(outputsOf(project)).toEqual(['a.js', 'b.js', 'c.js', 'd.js']);
});

test.each([
  ['a process that has ended', `${2 ** 22 + 1} ${hostname()}`, new Date()],
  ['another machine, long ago', '1 elsewhere', new Date(0)],
])('a lock that was left by %s is taken over', async (_, holder, time) => {
  const project = createProject({ 'src/a.coffee': '1', 'dist/.rewc/lock': holder });
  utimesSync(project.path('dist/.rewc/lock'), time, time);
  await build(project);
  expect(readdirSync(project.path('dist/.rewc')).sort()).toEqual(['.npmignore', 'outputs.json']);
});

test.each([
  [{ files: ['dist'] }, ['build'], ['dist/main.js', 'dist/main.js.map', 'package.json']],
  [{}, ['-c', 'src'], ['package.json', 'src/main.coffee', 'src/main.js']],
])('the record is not published by a package with %j', async (fields, args, expected) => {
  const manifest = JSON.stringify({ name: 'sample', version: '1.0.0', ...fields });
  const project = createProject({ 'package.json': manifest, 'src/main.coffee': '1' });
  await project.rewc(args);
  const [{ files }] = JSON.parse((await npm(project, ['pack', '--dry-run', '--json', '--offline'])).stdout);
  expect(files.map(({ path }) => path).sort()).toEqual(expected);
});

const nested = (levels) =>
  Array.from({ length: levels }, (_, n) => `l${n}: &l${n} [${Array(9).fill(n ? `*l${n - 1}` : 'x')}]`).join('\n');

test.each([
  ['rewc.yaml', '1'],
  ['app.yaml', 'print app.config'],
])('nested aliases in %s are refused where they pass the limit', async (name, source) => {
  const project = createProject({ 'main.coffee': source, [name]: `manifest: { package: a.b }\n${nested(12)}` });
  expect(await refusal(project, 'build', 'main.coffee')).toMatch(new RegExp(`${name}:8:22.*5 million`));
  expect(await refusal(project, 'check', 'main.coffee')).not.toContain('glob');
});

test('in data, aliases are read up to the limit', async () => {
  const project = createProject({ 'main.coffee': "print imp('./a.yaml').l3.flat(3).length", 'a.yaml': nested(4) });
  expect((await project.rewc(['run', 'main.coffee'])).stdout).toBe(`${9 ** 4}\n`);
  project.write({ 'a.yaml': nested(12) });
  expect(await project.rewc(['run', 'main.coffee'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('5 million'),
  });
});

test('render reads a .json file as JSON', async () => {
  const project = createProject({ 'a.coffee': 'using MARKUP\np @title', 'a.json': '{"title": "one", "title": "two"}' });
  expect((await project.rewc(['render', 'a.coffee', '--data', 'a.json'])).stdout).toBe('<p>two</p>\n');
  project.write({ 'a.json': 'title: yaml' });
  expect(await refusal(project, 'render', 'a.coffee', '--data', 'a.json')).toMatch(/^a\.json:1:\d+: error/);
});
