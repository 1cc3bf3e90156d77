import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parse } from 'acorn';
import CoffeeScript from 'coffeescript';
import { expect, test } from 'vitest';
import { corpusFolder, sourceFilesIn } from '../../scripts/differential/corpus.js';
import { fuzzEject } from '../../scripts/fuzz/eject.js';
import { createProject, ROOT } from '../support/project.js';
import { eject, ejectEach, squeezed } from './support.js';

// After a change, `npx vitest run -u eject` rewrites the JavaScript in fixtures/eject.
const FIXTURES = join(ROOT, 'fixtures/eject');
test.each([
  ['exact', []],
  ['loose', ['--loose']],
])('the samples eject so: %s', async (manner, flags) => {
  const names = readdirSync(FIXTURES).filter((name) => name.endsWith('coffee'));
  const project = createProject(
    Object.fromEntries(names.map((name) => [`src/${name}`, readFileSync(join(FIXTURES, name), 'utf8')])),
  );
  await eject(project, '--no-std', ...flags);
  for (const stem of names.map((name) => name.split('.')[0]))
    await expect(project.read(`out/${stem}.js`)).toMatchFileSnapshot(join(FIXTURES, `${stem}.${manner}.js`));
});

test('what --loose assumes is not assumed without it', async () => {
  const sources = {
    arrayLike: 'console.log x for x in { 0: 1, length: 1 }',
    notANumber: 'list = [NaN]\nconsole.log NaN in list',
    noFunction: 'a = { b: 1 }\nconsole.log a.b?()',
    constructed: 'make = (Class) -> new Class\nconsole.log make(->), make({ a: -> }.a)',
    downward: 'n = -2\nconsole.log i for i in [0...n]',
    result: "a = { forEach: (f) -> console.log f() }\na.forEach -> 'used'",
  };
  const { project } = await ejectEach(sources);
  for (const [name, source] of Object.entries(sources)) {
    const [expected, found] = await Promise.all([
      project.node(['-e', CoffeeScript.compile(source)]),
      project.node([`out/${name}.js`]),
    ]);
    expect([name, found.stdout, found.status]).toEqual([name, expected.stdout, 0]);
  }
});

test('only a file that may be a script of a page keeps the function around it', async () => {
  const { codeOf } = await ejectEach({
    alone: 'f = (@a) ->\nconsole.log f',
    page: 'a = 1\nwindow.a = a',
    self: 'a = 1\n@a = a',
  });
  expect(['alone', 'page', 'self'].map((name) => codeOf(name).startsWith('(function'))).toEqual([false, true, true]);
});

test("the manual's pair is what it writes", async () => {
  const [, source, code] = /```coffee\n([^]*?)```\n\n```js\n([^]*?)```/.exec(
    readFileSync(join(ROOT, 'docs/eject.md'), 'utf8'),
  );
  const project = createProject({ 'src/a.coffee': source, '.prettierrc': '{"singleQuote": true}' });
  await eject(project, '--loose');
  expect(squeezed(project.read('out/a.js'))).toBe(squeezed(code));
});

test.each([
  [2, false],
  [2, true],
  [1, false],
  [1, true],
])('generated programs of CoffeeScript %i keep their meaning and comments (loose: %s)', async (coffee, loose) => {
  const faults = [];
  const { same } = await fuzzEject({ seed: 1, cases: 100, coffee, loose, onFault: (fault) => faults.push(fault) });
  expect([faults, same]).toEqual([[], 100]);
});

test('every file of the corpus ejects, with all its comments and no unexplained var', async () => {
  const corpus = corpusFolder();
  const project = createProject();
  await project.rewc(['eject', corpus, '-o', 'out', '--no-std', '--format', 'cjs']);
  const wordsOf = (text) => text.match(/[a-z\d]+/gi)?.join(' ') ?? '';
  const faults = [];
  let count = 0;
  for (const file of sourceFilesIn(corpus).filter((each) => !relative(corpus, each).includes('node_modules'))) {
    const source = readFileSync(file, 'utf8');
    const path = project.path(join('out', relative(corpus, file).replace(/coffee$/, 'js')));
    const [code, onComment, onToken] = [readFileSync(path, 'utf8'), [], []];
    parse(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true, onComment, onToken });
    const kept = wordsOf(onComment.map(({ value }) => value).join(' '));
    const comments = CoffeeScript.tokens(source).flatMap((token) => token.comments ?? []);
    const lost = comments.filter(({ content }) => !kept.includes(wordsOf(content)) && !content.startsWith('!'));
    const declarations = onToken.filter(
      ({ type }, index) => type.keyword === 'var' && onToken[index + 1].type.label === 'name',
    );
    const reasons = onComment.filter(({ value }) => value.startsWith(' var: '));
    if (lost.length > 0 || (declarations.length > reasons.length && !/`[^`]*\bvar /.test(source)))
      faults.push([file, lost]);
    count++;
  }
  expect(faults).toEqual([]);
  expect(count).toBe(590);
});
