import { existsSync } from 'node:fs';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { createProject, run } from '../support/project.js';
import { createSwitched } from './support.js';

const replace = (project) => project.rewc(['init', '--replace-coffee']);
const restore = (project) => project.rewc(['init', '--restore-coffee']);
const manifestOf = (project, name = '.') => JSON.parse(project.read(`${name}/package.json`));
const withRewc = (devDependencies, more) =>
  JSON.stringify({ devDependencies: { rewc: '*', ...devDependencies }, ...more });

test('says what it changed, changes nothing a second time, and is undone to the byte', async () => {
  const text =
    '{\r\n\t"devDependencies": { "coffeescript":  "~2.5.0", "rewc": "*" },\r\n\t"overrides": { "coffeescript": "2.5.1" }\r\n}';
  const project = createProject({ 'package.json': text });
  const { stdout } = await replace(project);
  expect(stdout).toContain('devDependencies > coffeescript: "~2.5.0" -> "file:.rewc-coffee/coffeescript"');
  expect(stdout).toContain('To undo: rewc init --restore-coffee');
  expect(manifestOf(project).overrides).toEqual({
    coffeescript: '$coffeescript',
    'coffeescript@^2.0.0': '$coffeescript',
  });
  const switched = project.read('package.json');
  expect((await replace(project)).stdout).not.toContain('Changed');
  expect(project.read('package.json')).toBe(switched);
  expect((await restore(project)).status).toBe(0);
  expect([project.read('package.json'), existsSync(project.path('.rewc-coffee'))]).toEqual([text, false]);
  expect(await restore(project)).toMatchObject({ status: 1, stderr: expect.stringContaining('no switch to undo') });
});

test('undoing keeps what the user has added since', async () => {
  const project = await createSwitched({ '.rewc-coffee/mine.txt': 'mine' });
  const manifest = manifestOf(project);
  manifest.overrides.other = '1';
  project.write({ 'package.json': JSON.stringify(manifest) });
  await restore(project);
  expect(manifestOf(project)).toEqual({
    devDependencies: { rewc: '*', coffeescript: '^2.7.0' },
    overrides: { other: '1' },
  });
  expect(project.read('.rewc-coffee/mine.txt')).toBe('mine');
});

const lock = (name, version) => JSON.stringify({ packages: { [`node_modules/${name}`]: { version } } });

const BOTH_NAMES = { 'coffee-script': '1.12.7 coffee', coffeescript: '1.12.7' };

test.each([
  [{}, {}, { coffeescript: '2.7.1 coffee' }],
  [{ coffeescript: '^1.12.0' }, {}, { coffeescript: '1.12.7 coffee' }],
  [{ coffeescript: '*' }, { 'package-lock.json': lock('coffeescript', '1.12.7') }, { coffeescript: '1.12.7 coffee' }],
  [{ coffeescript: '>=1.10.0 <2' }, {}, { coffeescript: '1.12.7 coffee' }],
  [{ coffeescript: '1 || 2' }, {}, { coffeescript: '2.7.1 coffee' }],
  [
    { coffeescript: '^2.0.0' },
    { 'package-lock.json': lock('coffeescript', '1.12.7') },
    { coffeescript: '2.7.1 coffee' },
  ],
  [
    { coffeescript: '>=1' },
    { 'yarn.lock': 'coffeescript@>=1:\n  version "1.12.7"\n' },
    { coffeescript: '1.12.7 coffee' },
  ],
  [{ 'coffee-script': '>=1.0.0' }, {}, BOTH_NAMES],
  [{}, { 'pnpm-lock.yaml': 'packages:\n  coffee-script@1.10.0:\n' }, BOTH_NAMES],
  [
    { 'coffee-script': '1.12.7' },
    { 'package-lock.json': lock('coffeescript', '2.5.1') },
    { 'coffee-script': '1.12.7 coffee', coffeescript: '2.7.1' },
  ],
])('finds the versions for %j and %j', async (devDependencies, files, expected) => {
  const project = createProject({ 'package.json': withRewc(devDependencies), ...files });
  await replace(project);
  const names = Object.keys(manifestOf(project).devDependencies).filter((name) => name !== 'rewc');
  const found = names.map((name) => manifestOf(project, `.rewc-coffee/${name}`));
  expect(Object.fromEntries(found.map(({ name, version, bin }) => [name, version + (bin ? ' coffee' : '')]))).toEqual(
    expected,
  );
});

test('a version before 1.7 registers as it loads', async () => {
  const manifest = { devDependencies: { rewc: '*', 'coffee-script': '~1.6.3' } };
  const project = await createSwitched({ 'a.coffee': 'console.log 1' }, { major: 1, manifest });
  expect((await project.node(['-r', 'coffee-script', 'a.coffee'])).stdout).toBe('1\n');
});

test('a package that is published leaves the stand-in out, unless it needs it to run', async () => {
  const packed = async (manifest) => {
    const project = createProject({ 'package.json': withRewc({}, { name: 'a', version: '1.0.0', ...manifest }) });
    await replace(project);
    return (await run('npm', ['pack', '--dry-run', '--json'], { cwd: project.root })).stdout;
  };
  const [without, needed] = await Promise.all([packed({}), packed({ dependencies: { coffeescript: '2' } })]);
  expect(without).toContain('"path": "package.json"');
  expect(without).not.toContain('.rewc-coffee');
  expect(needed).toContain('.rewc-coffee/coffeescript/register.js');
});

test('makes rewc a dependency where CoffeeScript is one', async () => {
  const project = createProject({ 'package.json': withRewc({}, { dependencies: { coffeescript: '2' } }) });
  expect((await replace(project)).stdout).toContain('if this package is published');
  expect(manifestOf(project).dependencies).toEqual({ coffeescript: 'file:.rewc-coffee/coffeescript', rewc: '*' });
  await restore(project);
  expect(manifestOf(project)).toEqual({ devDependencies: { rewc: '*' }, dependencies: { coffeescript: '2' } });
});

test('git takes every file, whatever the project ignores', async () => {
  const ignored = 'lib/\nbin\n*.js\n.*';
  const project = createProject({ 'package.json': withRewc({}), '.gitignore': ignored });
  const git = (...args) => run('git', args, { cwd: project.root });
  await git('init');
  await replace(project);
  await git('add', '.');
  expect((await git('ls-files', '--others', '.rewc-coffee')).stdout).toBe('');
  expect((await git('ls-files', '--stage')).stdout).toMatch(/^100755 .*\.rewc-coffee\/coffeescript\/bin\/coffee$/m);
  await restore(project);
  expect(project.read('.gitignore')).toBe(ignored);
});

test.each([undefined, 'packages: [a]', '# Pins\noverrides:\n    # Why\n    other: "1"\npackages: [a]\n'])(
  "adds to pnpm's settings %j",
  async (settings) => {
    const project = createProject({
      'package.json': withRewc({}, { packageManager: 'pnpm@11.0.0' }),
      ...(settings && { 'pnpm-workspace.yaml': settings }),
    });
    await replace(project);
    const before = settings ? load(settings) : {};
    const overrides = { ...before.overrides, 'coffeescript@^2.0.0': 'link:.rewc-coffee/coffeescript' };
    expect(load(project.read('pnpm-workspace.yaml'))).toEqual({ ...before, overrides });
    expect(manifestOf(project).pnpm).toBe(undefined);
    await restore(project);
    expect(existsSync(project.path('pnpm-workspace.yaml')) ? project.read('pnpm-workspace.yaml') : undefined).toBe(
      settings,
    );
  },
);

test.each([
  { 'package.json': '{ "devDependencies": [] }' },
  { 'package.json': '{ "name": }' },
  { 'package.json': '{}', '.rewc-coffee/coffeescript/mine.js': '' },
  { 'package.json': '{}', '.rewc-coffee/switch.json': '{ "replacements": [{ "name": ".." }] }' },
  { 'package.json': '{}', 'pnpm-workspace.yaml': 'overrides: { other: "1" }' },
])('refuses %j, and writes nothing', async (files) => {
  const project = createProject(files);
  const { status, stderr } = await replace(project);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^\S+:1:\d+: error RW9/)]);
  expect([project.read('package.json'), existsSync(project.path('.rewc-coffee/.gitignore'))]).toEqual([
    files['package.json'],
    false,
  ]);
});

test('plain init turns the standard library off for plain CoffeeScript only', async () => {
  const project = createProject({
    'plain/src/main.coffee': 'global.map = (x) -> "own #{x}"\nconsole.log map 1',
    'dialect/src/main.coffee': 'print 1 |> String',
    'modules/src/main.coffee': 'print imp "./other"',
  });
  const [plain, ...others] = await Promise.all(
    ['plain', 'dialect', 'modules', 'new'].map((name) => project.rewc(['init', name])),
  );
  expect(plain.stdout).toContain('the standard library is off');
  expect((await project.rewc(['run', 'plain/src/main.coffee'])).stdout).toBe('own 1\n');
  expect(others.map(({ stdout }) => stdout).join()).not.toContain('standard library');
  expect(['dialect', 'modules', 'new'].map((name) => project.read(`${name}/rewc.yaml`)).join()).not.toContain('std');
});

test('plain init asks for CoffeeScript 1 where the project depends on it, switched or not', async () => {
  const files = (name, range) => ({
    [`${name}/package.json`]: withRewc({ coffeescript: range }),
    [`${name}/src/main.coffee`]: 'a = 1',
  });
  const project = createProject({ ...files('one', '<2'), ...files('switched', '1'), ...files('two', '2') });
  await project.rewc(['init', 'switched', '--replace-coffee']);
  const asksForOne = async (name) => [
    (await project.rewc(['init', name])).stdout.includes('(coffee: 1)'),
    load(project.read(`${name}/rewc.yaml`)).coffee,
  ];
  expect(await Promise.all(['one', 'switched', 'two'].map(asksForOne))).toEqual([
    [true, 1],
    [true, 1],
    [false, undefined],
  ]);
});
