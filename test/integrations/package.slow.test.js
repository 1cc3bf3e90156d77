// Packing and installing run `prepare`, which rebuilds dist/, so all of this happens in a copy of the checkout.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject, ROOT, run } from '../support/project.js';
import { npm } from './support.js';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const COPIED = [
  'bin',
  'editors',
  'examples/playground',
  'schema',
  'scripts',
  'src',
  '.gitignore',
  '.npmrc',
  'LICENSE',
  'README.md',
];
const MANIFESTS = ['package.json', 'package-lock.json', 'tsconfig.json'];
const INSTALL = ['install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund'];
const GIT_INSTALL_MS = 600_000;

const copy = mkdtempSync(join(tmpdir(), 'rewc-copy-'));
let tarball;
let packed;

async function succeed(started) {
  const { status, stdout, stderr } = await started;
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}
const inCopy = (command, ...args) => succeed(run(command, args, { cwd: copy }));
const tool = (name) => join(ROOT, 'node_modules/.bin', name);

beforeAll(async () => {
  for (const name of [...COPIED, ...MANIFESTS].filter((each) => existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  await inCopy('git', 'init', '--quiet');
  await inCopy('git', 'add', '.');
  const identity = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];
  await inCopy('git', ...identity.flatMap((setting) => ['-c', setting]), 'commit', '--no-verify', '-qm', 'Copy');
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const [{ filename, files }] = JSON.parse(await inCopy('npm', 'pack', '--json', '--foreground-scripts=false'));
  tarball = join(copy, filename);
  packed = files.map(({ path }) => path);
});
afterAll(() => rmSync(copy, { recursive: true, force: true }));

const createUser = (files) =>
  createProject({
    'package.json': JSON.stringify({ type: 'module', scripts: { build: 'rewc build src/' } }),
    'src/main.coffee.md': "Prose.\n\n    print imp('./data.yaml').name\n",
    'src/data.yaml': 'name: installed',
    ...files,
  });

async function expectToBuildAndRun(project) {
  await succeed(npm(project, ['run', 'build']));
  expect(await succeed(project.node(['dist/main.js']))).toBe('installed\n');
  expect(await succeed(project.node(['--import', 'rewc/register', 'src/main.coffee.md']))).toBe('installed\n');
}

test('the tarball holds only what is needed', () => {
  const needed = /^(?:bin|dist|editors|schema)\/|^(?:LICENSE|README\.md|package\.json)$/;
  expect(packed.filter((path) => !needed.test(path) || /\.(?:v8cache|map)$|(?<!\.d)\.ts$/.test(path))).toEqual([]);
  expect(packed).toContain('LICENSE');
});

test('publint and attw find nothing', async () => {
  expect(await inCopy(tool('publint'), 'run', tarball, '--strict')).toContain('All good');
  expect(await inCopy(tool('attw'), tarball, '--no-definitely-typed')).toContain('No problems found');
});

test('the tarball installs with no scripts and no bundler, and every entry point and its types load', async () => {
  const entryPoints = Object.keys(manifest.exports)
    .filter((name) => !/(?:\.json|\*)$/.test(name))
    .map((name) => name.replace('.', 'rewc'));
  const typed = `
    import { build, compile, watch, type Diagnostic } from 'rewc';
    import ck, { render, tags } from 'rewc/coffeekup';
    ck.tags = [...tags, ck.compile('br()', { locals: true })({}), render(() => {}, { a: 1 }, { format: true })];
    // @ts-expect-error
    render(1);
    const first: Diagnostic | undefined = compile('a = 1', { format: 'esm' }).diagnostics[0];
    void build({ outDir: 'out' }).then(({ ok }) => watch({}, ({ written }) => [ok, written, first?.line]).close());
    // @ts-expect-error
    compile('', { target: {} });`;
  const project = createUser({
    'load.cjs': `for (const name of ${JSON.stringify(entryPoints)}) console.log(typeof require(name));`,
    'typed.mts': typed,
    'typed.cts': typed,
  });
  await succeed(npm(project, [...INSTALL, '--ignore-scripts', tarball]));
  const peers = Object.keys(manifest.peerDependencies);
  expect(peers.filter((name) => existsSync(project.path(`node_modules/${name}`)))).toEqual([]);
  await expectToBuildAndRun(project);
  expect(await succeed(project.node(['load.cjs']))).toBe(
    'object\nobject\nfunction\nobject\nobject\n' + 'function\n'.repeat(4) + 'object\nobject\n',
  );
  const strictly = ['--noEmit', '--strict', '--module', 'node16', '--lib', 'es2022'];
  await succeed(project.node([tool('tsc'), ...strictly, 'typed.mts', 'typed.cts']));
});

test('the package installs from a git URL', { timeout: GIT_INSTALL_MS }, async () => {
  const project = createUser();
  await succeed(npm(project, [...INSTALL, `git+${pathToFileURL(copy).href}`], { timeout: GIT_INSTALL_MS }));
  await expectToBuildAndRun(project);
});
