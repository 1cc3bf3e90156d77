import { renameSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, compile } from '../../dist/index.js';
import { createProject, link } from '../support/project.js';
import { snapshot } from './support.js';

const FLAG = '--no-compile-time-code';
const PRIVATE = 'private-text';
const OUTSIDE = {
  'word.txt': PRIVATE,
  'word.json': `"${PRIVATE}"`,
  'word.coffee': `export word = '${PRIVATE}'`,
  'word.h.coffee': `#alias* WORD = '${PRIVATE}'`,
  'word.js': `exports.word = '${PRIVATE}';`,
  'app.yaml': `manifest:\n  package: ${PRIVATE}`,
  'rewc.yaml': `define:\n  WORD: "'${PRIVATE}'"`,
  'main.js': 'mine',
};

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

/** The project is `project`, beside `outside` and an installed app. */
function createWorld(files) {
  const world = createProject({
    ...under('outside', OUTSIDE),
    ...under('apps/other.app/app', { 'app.yaml': 'manifest:\n  package: other.app', 'main.coffee': `'${PRIVATE}'` }),
    ...under('project', { 'package.json': '{}', 'src/main.coffee': 'print WORD', ...files }),
  });
  return { ...world, inside: (args) => world.rewc(args, { cwd: world.path('project') }) };
}

async function expectRefusal(world, args, place) {
  const before = snapshot(world.path('outside'));
  const { status, stdout, stderr } = await world.inside([...args, FLAG]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(place)]);
  expect(snapshot(world.path('outside'))).toEqual(before);
  expect(stdout + stderr + JSON.stringify(snapshot(world.path('project')))).not.toContain(PRIVATE);
}

const main = (source) => ({ 'src/main.coffee': source });
const AT_MAIN = /src\/main\.coffee:1:\d+: error RW813/;
const AT_OUTPUT = /^(?:dist|out):1:1: error RW804: .*outside the project/;
const AT_SETTINGS = /rewc\.yaml:1:\d+: error RW813/;

describe(`a build with ${FLAG} refuses`, () => {
  test.each([
    ['an include', main('#include ../../outside/word.coffee'), AT_MAIN],
    ['a header', main('#include *../../outside/word.h.coffee\nprint WORD'), AT_MAIN],
    ['imported text', main("import word from '../../outside/word.txt'"), AT_MAIN],
    ['imported JSON', main("print imp '../../outside/word.json'"), AT_MAIN],
    ['imported source', main("import { word } from '../../outside/word'"), AT_MAIN],
    ['an installed app', main("print imp 'other.app'"), AT_MAIN],
    ['an include behind a link', { ...main('#include ../a/word.coffee'), a: link('../outside') }, AT_MAIN],
    ['a linked file', { 'src/logo.txt': link('../../outside/word.txt') }, /src\/logo\.txt.*RW813/],
    ['a linked folder', { 'src/more': link('../../outside') }, /src\/more.*RW813/],
    ['linked settings', { 'rewc.yaml': link('../outside/rewc.yaml') }, /rewc\.yaml.*RW813/],
    ['a linked app.yaml', { ...main('print app.config'), 'app.yaml': link('../outside/app.yaml') }, /RW813/],
    ['the setting paths', { 'rewc.yaml': 'paths: ../outside' }, AT_SETTINGS],
    ['the setting headers', { 'rewc.yaml': 'headers: ../outside/word.h.coffee' }, AT_SETTINGS],
    ['the setting outDir', { 'rewc.yaml': 'outDir: ../outside' }, AT_SETTINGS],
    ['a linked output folder', { dist: link('../outside') }, AT_OUTPUT],
    ['a link to an output folder that is not there', { dist: link('../outside/new') }, AT_OUTPUT],
    ['a link inside the output folder', { 'src/a/b.coffee': '1', 'dist/a': link('../../outside') }, /outside/],
  ])('%s', (_, files, place) => expectRefusal(createWorld(files), ['build'], place));

  test.each([[['check']], [['build', '-p', 'src/main.coffee']], [['expand', 'src/main.coffee']]])(
    'under %j too',
    (args) => expectRefusal(createWorld(main('#include ../../outside/word.coffee')), args, AT_MAIN),
  );

  test('a named path that the project turns into a link', () =>
    expectRefusal(createWorld({ out: link('../outside') }), ['build', '-o', 'out'], AT_OUTPUT));
});

test('the record of outputs removes nothing behind a link', async () => {
  const world = createWorld({ 'src/notes/todo.txt': 'mine' });
  await world.inside(['build']);
  rmSync(world.path('project/src/notes'), { recursive: true });
  renameSync(world.path('project/dist/notes'), world.path('outside/notes'));
  world.write({ 'project/dist/notes': link('../../outside/notes') });
  await world.inside(['build', FLAG]);
  expect(world.read('outside/notes/todo.txt')).toBe('mine');
});

test("the project's cache is neither read nor written", async () => {
  const world = createWorld({ 'rewc.yaml': 'cacheDir: cache' });
  await world.inside(['build', FLAG]);
  expect(snapshot(world.path('project/cache'))).toEqual({});
  const cached = async (...args) => /1 cached/.test((await world.inside(['build', FLAG, ...args])).stdout);
  expect([await cached('--cache-dir', '../mine'), await cached('--cache-dir', '../mine')]).toEqual([false, true]);
});

test('paths on the command line, and links inside the project, may be used', async () => {
  const world = createWorld({ ...main("print imp './word.txt'"), 'src/word.txt': link('../a.txt'), 'a.txt': 'own' });
  expect(await world.inside(['build', FLAG, '-o', '../named'])).toMatchObject({ status: 0, stderr: '' });
  expect((await world.node(['named/main.js'])).stdout).toBe('own\n');
});

test('the API keeps the same bounds, and only when asked', async () => {
  const source = '#include ../../outside/word.coffee';
  const world = createWorld(main(source));
  const filename = world.path('project/src/main.coffee');
  const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
  expect(compile(source, { filename }).code).toContain(PRIVATE);
  expect(codesOf(compile(source, { filename, compileTimeCode: false }))).toEqual(['RW813']);
  expect(codesOf(await build({ cwd: world.path('project'), compileTimeCode: false }))).toEqual(['RW813']);
});
