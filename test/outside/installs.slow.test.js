import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, REWC, ROOT } from '../support/project.js';
import { shellIn } from './support.js';

const WHO = `
const { createRequire } = require('node:module');
const from = (tool) => createRequire(require.resolve(tool))('coffeescript');
console.log([require('coffeescript'), from('gulp-coffee'), from('pinned')].map((each) => each.compiler ?? each.VERSION).join());
`;

/** gulp-coffee asks for a range of CoffeeScript's versions, and `pinned` for one that the stand-in does not have. */
async function createUser() {
  const project = createProject({
    'app/package.json': JSON.stringify({
      scripts: { build: 'coffee -c src && cake who' },
      dependencies: { 'gulp-coffee': '3.0.3', pinned: 'file:../pinned-1.0.0.tgz' },
      devDependencies: { coffeescript: '~2.6.1' },
    }),
    'app/.gitignore': 'node_modules\nlib\n*.js\n',
    'app/who.cjs': WHO,
    'app/Cakefile': 'task "who", -> console.log "cake is", require("coffeescript").compiler',
    'app/src/main.coffee': 'console.log "built"',
    'pinned/package.json': '{ "name": "pinned", "version": "1.0.0", "dependencies": { "coffeescript": "2.5.1" } }',
    'pinned/index.js': '',
  });
  await shellIn(project.root)('npm', 'pack', './pinned');
  return project;
}

async function cloneOf(project) {
  const app = shellIn(project.path('app'));
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];
  await app('git', 'init');
  await app('git', 'add', '.');
  await app('git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--no-verify', '-m', 'Switch');
  await app('git', 'clone', '.', '../clone');
  rmSync(project.path('app'), { recursive: true });
  return shellIn(project.path('clone'));
}

async function expectSwitched(shell, manager) {
  expect(await shell('node', 'who.cjs')).toBe('rewc,rewc,rewc\n');
  expect(await shell(manager, 'run', 'build')).toContain('cake is rewc');
  expect(await shell('node', 'src/main.js')).toBe('built\n');
  expect(await shell('node_modules/.bin/coffee', '--help')).toContain('This coffee is rewc');
  expect(await shell('node_modules/.bin/rewc', '-p', '--backend', 'coffeescript', 'src')).toContain('"built"');
}

test('npm: from a folder, on a fresh clone, without dev dependencies, and back', async () => {
  const project = await createUser();
  const app = shellIn(project.path('app'));
  await app('npm', 'install');
  await app('node', REWC, 'init', '--replace-coffee');
  await app('npm', 'install');
  await expectSwitched(app, 'npm');
  await app('npm', 'ls', '--all');

  const clone = await cloneOf(project);
  await clone('npm', 'ci', '--omit=dev');
  expect(await clone('node', 'who.cjs')).toBe('rewc,rewc,rewc\n');
  await clone('npm', 'ci');
  await expectSwitched(clone, 'npm');

  await clone('npx', 'rewc', 'init', '--restore-coffee');
  await clone('npm', 'install');
  expect(await clone('node', 'who.cjs')).toBe('2.6.1,2.6.1,2.5.1\n');
  expect(await clone('npm', 'run', 'build')).toContain('cake is undefined');
  expect(project.read('clone/package-lock.json')).not.toContain('rewc');
});

test('pnpm: from an installed tarball, on a fresh clone, and back', async () => {
  const project = await createUser();
  // A switch is the quickest way to a tarball of the build as it is.
  project.write({ 'tools/package.json': '{}' });
  await shellIn(project.root)('node', REWC, 'init', 'tools', '--replace-coffee');
  const tarball = readdirSync(project.path('tools/.rewc-coffee')).find((name) => name.endsWith('.tgz'));
  renameSync(join(project.path('tools/.rewc-coffee'), tarball), project.path('rewc.tgz'));

  const pnpm = join(ROOT, 'node_modules/.bin/pnpm');
  const app = shellIn(project.path('app'), { npm_config_store_dir: project.path('store'), CI: '' });
  await app(pnpm, 'add', '--save-dev', '../rewc.tgz');
  expect(await app('npx', 'rewc', 'init', '--replace-coffee')).toContain('Next: pnpm install');
  await app(pnpm, 'install', '--no-frozen-lockfile');
  await expectSwitched(app, pnpm);

  const clone = await cloneOf(project);
  const store = ['--store-dir', project.path('store')];
  await clone(pnpm, 'install', '--frozen-lockfile', ...store);
  await expectSwitched(clone, pnpm);

  await clone('npx', 'rewc', 'init', '--restore-coffee');
  await clone(pnpm, 'install', '--no-frozen-lockfile', ...store);
  expect(await clone('node', 'who.cjs')).toMatch(/^2\.6\.1,2\.[67]\.\d,2\.5\.1\n/);
  expect(existsSync(project.path('clone/.rewc-coffee'))).toBe(false);
});

test('coffee-script, beside a tool that needs version 2', async () => {
  const project = createProject({
    'package.json': JSON.stringify({ devDependencies: { 'coffee-script': '~1.10.0', 'gulp-coffee': '3.0.3' } }),
    'main.coffee': 'console.log [require("coffee-script").compiler, require("coffeescript").compiler].join()',
  });
  const shell = shellIn(project.root);
  await shell('npm', 'install');
  await shell('node', REWC, 'init', '--replace-coffee');
  for (const install of ['install', 'ci']) {
    await shell('npm', install);
    expect(await shell('npx', 'coffee', '--version')).toBe('CoffeeScript version 1.12.7\n');
    expect(await shell('node', '-r', 'coffee-script/register', 'main.coffee')).toBe('rewc,rewc\n');
  }
});

test('coffee-script with no lock file: no tool takes the commands, and an old bundler is no conflict', async () => {
  const devDependencies = { 'coffee-script': '^1.10.0', 'gulp-coffee': '3.0.3', rollup: '0.66.6' };
  const shell = shellIn(createProject({ 'package.json': JSON.stringify({ devDependencies }) }).root);
  await shell('node', REWC, 'init', '--replace-coffee');
  await shell('npm', 'install');
  expect(await shell('npx', 'coffee', '--help')).toContain('This coffee is rewc');
  expect(await shell('npx', 'coffee', '--version')).toBe('CoffeeScript version 1.12.7\n');
});

test("coffee-coverage keeps the project's version, since it cannot edit the nodes of a later one", async () => {
  const project = createProject({
    'package.json': JSON.stringify({ devDependencies: { coffeescript: '2.4.1', 'coffee-coverage': '3.0.1' } }),
    'src/a.coffee': 'console.log if process.argv[2] then 1 else if process.argv[3] then 2 else 3',
  });
  const shell = shellIn(project.root);
  await shell('node', REWC, 'init', '--replace-coffee');
  await shell('npm', 'install');
  await shell('npx', 'coffeeCoverage', '--inst', 'istanbul', 'src', 'out');
  expect(await shell('node', 'out/a.js')).toBe('3\n');
  expect(await shell('npx', 'coffee', '--help')).toContain('This coffee is rewc');
});
