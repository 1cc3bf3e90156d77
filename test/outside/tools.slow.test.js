// The recipes of docs/recipes.md, with the real tools, in one project that has switched.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { REWC, ROOT } from '../support/project.js';
import { shellIn } from './support.js';

const devDependencies = {
  '@babel/core': '^7',
  '@babel/plugin-transform-modules-commonjs': '^7',
  browserify: '^17',
  'coffee-loader': '^5',
  coffeeify: '^3',
  coffeescript: '^2.7.0',
  gulp: '^5',
  'gulp-coffee': '^3',
  jest: '^30',
  mocha: '^11',
  webpack: '^5',
};

const root = realpathSync(mkdtempSync(join(tmpdir(), 'rewc-tools-')));
const shell = shellIn(root);
const read = (name) => readFileSync(join(root, name), 'utf8');

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}

const PAGE = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8');
const RECIPES = Object.fromEntries(
  Array.from(PAGE.matchAll(/^```\w+ file=(\S+)\n([^]*?)^```$/gm), ([, name, text]) => [name, text]),
);

// The original writes `(not 2) ** 2` without its parentheses, which is not JavaScript. So this runs only if rewc built it.
const ONLY_REWC = 'not 2 ** 2';

beforeAll(async () => {
  write({
    ...RECIPES,
    'package.json': JSON.stringify({ devDependencies }),
    'src/main.coffee': `global.print = (text) -> console.log "own", text\nprint require("./prose.litcoffee") + (${ONLY_REWC})`,
    'src/prose.litcoffee': 'Prose.\n\n    module.exports = 42\n',
    'bad/bad.coffee': 'a = 1\nb = )',
  });
  await shell('node', REWC, 'init', '--replace-coffee');
  await shell('npm', 'install');
});
afterAll(() => rmSync(root, { recursive: true, force: true }));

test('webpack with coffee-loader', async () => {
  write({
    'src/entry.coffee': 'import "./main.coffee"\nexport default 1',
    'pack.cjs': `
      const config = { ...require('./webpack.config.js'), mode: 'development', entry: process.argv[2] };
      require('webpack')(config, (error, stats) => console.log(error ?? stats.toString('errors-only')));`,
  });
  expect(await shell('node', 'pack.cjs', './src/entry.coffee')).toBe('\n');
  expect(await shell('node', 'dist/main.js')).toBe('own 42\n');
  expect(JSON.parse(read('dist/main.js.map')).sourcesContent).toContain(read('src/main.coffee'));
  expect(await shell('node', 'pack.cjs', './bad/bad.coffee')).toContain('bad.coffee:2:5: error: unmatched )');
});

test('browserify with coffeeify', async () => {
  await shell('sh', 'bundle.sh');
  expect(await shell('node', 'bundle.js')).toBe('own 42\n');
  const map = JSON.parse(atob(/base64,(.*)\s*$/.exec(read('bundle.js'))[1]));
  expect(map.sourcesContent).toContain(read('src/prose.litcoffee'));
  expect((await shell.attempt('npx', 'browserify', '-t', 'coffeeify', 'bad/bad.coffee')).stderr).toMatch(
    /bad\.coffee:2\nb = \)\n {4}\^/,
  );
});

test('a bundle for browsers that holds the compiler itself', async () => {
  write({ 'page.js': 'console.log(require("coffeescript").eval("6 * 7"))' });
  await shell('npx', 'browserify', 'page.js', '-o', 'page.bundle.js');
  expect(await shell('node', 'page.bundle.js')).toBe('42\n');
});

test('gulp with gulp-coffee', async () => {
  write({ 'gulp/gulpfile.js': RECIPES['gulpfile.js'], 'gulp/src/a.coffee': `console.log ${ONLY_REWC}` });
  await shell('npx', 'gulp', '--cwd', 'gulp');
  expect(await shell('node', 'gulp/lib/a.js')).toBe('0\n');
  expect(JSON.parse(read('gulp/lib/a.js.map')).sources).toEqual(['a.coffee']);
  write({ 'gulp/src/a.coffee': read('bad/bad.coffee') });
  const { status, stdout, stderr } = await shell.attempt('npx', 'gulp', '--cwd', 'gulp');
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining('a.coffee:2:5: error: unmatched )')]);
});

test('mocha', async () => {
  write({ 'spec/a.coffee': `it "passes", -> ${ONLY_REWC}\n\nit "fails", ->\n  throw new Error "no"` });
  expect((await shell.attempt('npx', 'mocha')).stdout).toMatch(/1 passing[^]*1 failing[^]*spec\/a\.coffee:4:9/);
});

test('Babel, for --transpile', async () => {
  write({
    'babel/.babelrc': '{ "plugins": ["@babel/plugin-transform-modules-commonjs"] }',
    'babel/main.coffee': 'import { fail } from "./fail"\n\nfail()',
    'babel/fail.coffee': '\n\nexport fail = ->\n  throw new Error "no"',
  });
  expect((await shell.attempt('npx', 'coffee', '-t', 'babel/main.coffee')).stderr).toMatch(
    /fail\.coffee:4:9\)\n.*main\.coffee:3:/,
  );
  await shell('npx', 'coffee', '-ctm', 'babel');
  expect((await shell.attempt('node', '--enable-source-maps', 'babel/main.js')).stderr).toMatch(
    /babel\/fail\.coffee:4:9/,
  );
});

const jestConfig = (folder, more) =>
  JSON.stringify({
    ...JSON.parse(RECIPES['jest.config.json']),
    roots: [folder],
    cacheDirectory: 'jest-cache',
    ...more,
  });

test('jest with rewc/jest: the dialect, mocks, coverage, source lines and a changed header', async () => {
  write({
    'jest.json': jestConfig('unit', { collectCoverage: true }),
    'unit/size.h.coffee': '#declare* "SIZE" = 2;',
    'unit/data.yaml': 'a: 1',
    'unit/other.coffee': 'module.exports = "real"',
    'unit/twice.coffee': '#include "./size.h.coffee"\nexport twice = (x) -> x * SIZE\n\nexport unused = ->\n  0',
    'unit/a.test.coffee': `
import { twice } from './twice'
jest.mock './other', -> 'mocked'
test 'passes', ->
  expect([(2 |> twice), imp('./data.yaml').a, imp('./twice').twice(1), require('./other')]).toEqual [4, 1, 2, 'mocked']
  expect(map 'a', 1).toEqual new Map [['a', 1]]
  expect(require('coffeescript').compile 'a = 1', bare: true).toContain 'a = 1'
  return
`,
  });
  expect(await shell('npx', 'jest', '-c', 'jest.json')).toMatch(/twice\.coffee .*\| 5 /);
  write({ 'unit/size.h.coffee': '#declare* "SIZE" = 3;' });
  expect((await shell.attempt('npx', 'jest', '-c', 'jest.json')).stderr).toMatch(/> 5 \| {3}expect\(\[\(2 \|> twice/);
  write({ 'unit/twice.coffee': 'a = )' });
  expect((await shell.attempt('npx', 'jest', '-c', 'jest.json')).stderr).toContain('twice.coffee:1:5: error RW');
});

test("jest with rewc/jest: options, and Jest's ES modules", async () => {
  write({
    'esm.json': jestConfig('esm', {
      extensionsToTreatAsEsm: ['.coffee'],
      transform: { '\\.coffee$': ['rewc/jest', { define: { SIZE: '5' } }] },
    }),
    'esm/b.coffee': 'export default await Promise.resolve SIZE',
    'esm/a.test.coffee': 'import b from "./b"\ntest "passes", -> expect(map("a", b).get "a").toBe 5',
  });
  const flags = { NODE_OPTIONS: '--experimental-vm-modules' };
  expect(await shellIn(root, flags)('npx', 'jest', '-c', 'esm.json')).toContain('1 passed');
});
