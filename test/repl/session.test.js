import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

/** Pipes the inputs in, and expects what is printed after each: a text, a pattern, or with neither `undefined`. */
async function expectSession(steps, { files, flags = [] } = {}) {
  const input = steps.map(([text]) => `${text}\n`).join('');
  const { status, stdout, stderr } = await createProject(files).rewc(['repl', ...flags], { input });
  const answers = stdout.split('rewc> ').slice(1, -1);
  const matcher = (answer = 'undefined') => (typeof answer === 'string' ? answer : expect.stringMatching(answer));
  expect(
    answers.map((answer, index) => [steps[index]?.[0], answer.trimEnd()]),
    stderr,
  ).toEqual(steps.map(([text, answer]) => [text, matcher(answer)]));
  expect(status).toBe(0);
}

test('variables last, as in one file', () =>
  expectSession([
    ['x = 1', '1'],
    ['set = -> x = 5', '[Function: set]'],
    ['set(); x', '5'],
    ['_ + 1', '6'],
    ['x ?= 9', '5'],
    ['(n * 2 for n in [1..3])', '[ 2, 4, 6 ]'],
    ['[n, typeof results, typeof ref]', "[ 4, 'undefined', 'undefined' ]"],
    ['a: 1', '{ a: 1 }'],
    ["fs = 'mine'; fs", "'mine'"],
    ["path.basename '/a/b'", "'b'"],
    ['@x', '5'],
    ['module.exports.a = 1; 0', '0'],
    ['module.exports', '{ a: 1 }'],
    ['`let embedded = 3`'],
    ['`embedded + x`', '8'],
  ]));

test('declarations last, and can be made again', () =>
  expectSession([
    ['const c = 2'],
    ['c = 3', /'c' is a constant/],
    ['const c = 4'],
    ['let count = c; next = -> ++count', '[Function: next]'],
    ['count += 10; next()', '15'],
    ['function twice(n)\n  n * 2'],
    ['use = -> twice 4', '[Function: use]'],
    ['function twice(n)\n  n + n + 1'],
    ['use()', '9'],
    ['const c = missing()', /ReferenceError: missing/],
    ['c', '4'],
  ]));

test("a built-in's name can be taken, and other code keeps the built-in", () =>
  expectSession(
    [
      ['class Set then own: -> 1', '[class Set]'],
      ['process = (n) -> n + 1', '[Function: process]'],
      ['function Map()\n  5'],
      ['const Array = 7'],
      ['[new Set().own(), process(1), Map(), Array, `Array`]', '[ 1, 2, 5, 7, 7 ]'],
      ['do -> process = 9', '9'],
      ['process', '9'],
      ["require './sizes'", '[ 2, 0, true ]'],
      ['Symbol = missing()', /ReferenceError/],
      ['typeof Symbol()', "'symbol'"],
    ],
    { files: { 'sizes.coffee': 'module.exports = [new Set([1, 2]).size, new Map().size, process.pid > 0]' } },
  ));

test('an input is as long as its layout says', () =>
  expectSession([
    ['class A\n  a: -> 1\n\n  b: -> 2', '[class A]'],
    ["if no\n  'then'\n\nelse\n  'else'", "'else'"],
    ['try\n  missing\ncatch error\n  error.name', "'ReferenceError'"],
    ["switch 2\n  when 1 then 'one'\n  else 'more'", "'more'"],
    ['[1, 2]\n  .map (n) -> n + 1\n.join()', "'2,3'"],
    ['s = """\na\n\nb\n"""', "'a\\n\\nb'"],
    ['###\nnote\n###'],
    ['empty = ->', '[Function: empty]'],
    ['1 +\n2', '3'],
    ['Math.max 1,\n5', '5'],
    ['bad = ->\n  1 +* 2\n  print "never"', /^repl:2:6: error RW201.*\n.*1 \+\* 2\n.*\^$/],
    ['/open', /error RW102/],
    ['if yes\n  "last"', "'last'"],
  ]));

test('await holds later lines back, and a promise alone is not awaited', () =>
  expectSession([
    ['n = await new Promise (resolve) -> setTimeout resolve, 30, 4', '4'],
    ['n + _', '8'],
    ['(await n * k for k in [1, 2])', '[ 4, 8 ]'],
    ['wait sleep 1'],
    ['Promise.resolve(await 1) instanceof Promise', 'true'],
    ['new Promise ->', /^Promise \{\s+<pending>/],
    ["await Promise.reject new Error 'no'", 'Uncaught Error: no\n    at repl:1:22'],
    ['_error.message', "'no'"],
  ]));

test('errors have the lines of the source, and the session goes on', () =>
  expectSession([
    ['.nothing', 'Invalid REPL keyword'],
    ["boom = ->\n  throw new Error 'boom'", '[Function: boom]'],
    ['boom()', 'Uncaught Error: boom\n    at boom (repl:2:9)\n    at repl:1:1'],
    ['throw null', 'Uncaught null'],
    ['print = missing()', /ReferenceError/],
    ["print 'still here'", 'still here\nundefined'],
    ['break', /^repl:1:1: error/],
    ['n = yield 1', /^repl:1:5: error RW250: 'yield' can stand only in a function/],
  ]));

const MODULES = {
  'counter.coffee': "export n = 1\nexport bump = -> n++\nexport default 'main'\n",
  'slow.coffee': 'await sleep 10\nexport late = 9\n',
  'broken.coffee': 'a = 1\nb = (\n',
  'data.yaml': 'port: 80\n',
  'lib/setup.coffee': "{ n } = require '../counter'\nloaded = ->\n\n  n + imp('./near').k\n",
  'lib/near.coffee': 'export k = 40\n',
};

test.each([
  ['commonjs', MODULES],
  ['module', MODULES],
])('loads source in a package of type %s', (type, files) =>
  expectSession(
    [
      ["import main, { n, bump } from './counter'"],
      ['bump(); [main, n]', "[ 'main', 2 ]"],
      ["import { late } from './slow'"],
      ['late', '9'],
      ["[imp('./counter').n, require('./counter').n, (await import('./counter.coffee')).n]", '[ 2, 2, 2 ]'],
      ["imp(name).k for name in ['./lib/near']", '[ 40 ]'],
      ["imp './data.yaml'", '{ port: 80 }'],
      ["import { join } from 'node:path'"],
      ["join 'a', 'b'", /^'a.+b'$/],
      ["require './broken'", /^broken.coffee:2:5: error RW202/],
      ['.load lib/setup.coffee', '[Function: loaded]'],
      ['loaded()', '42'],
      ['.load nowhere.coffee', /^Cannot load a file: ENOENT/],
    ],
    { files: { ...files, 'package.json': JSON.stringify({ type }) } },
  ),
);

test('phantom declarations last', () =>
  expectSession(
    [
      ['#declare "shout" = String::toUpperCase.call'],
      ["shout 'a'", "'A'"],
      ['#include ./words.h.coffee'],
      ['ANSWER', '42'],
      ['#declare "bad"', /error RW/],
      ['#declare "ANSWER" = 43'],
      ['ANSWER', '43'],
      ['#declare "broken" = 1 +* 2'],
      ['broken', /^repl:1:1: error RW201[^]*note: "broken" is declared here\n.*#declare "broken"/],
      ['#declare "SUM" = ${\n#   return String(1 + 2)\n# }'],
      ['SUM', '3'],
      ['#include std'],
      ["int count = '7 days'", '7'],
    ],
    { files: { 'words.h.coffee': '#declare* "ANSWER" = 42\n' } },
  ));

test('macros last, with their helpers', () =>
  expectSession(
    [
      ["import '#std.types!'"],
      ['loud = (text) -> text.toUpperCase()', '[Function: loud]'],
      [`@{rew::types::macro, 'compile'}\nfunction Name(name)\n  "-> '#{loud name}'"`],
      ['@{Name}\nfunction first()\n  0'],
      ['loud = (text) -> text + text', '[Function: loud]'],
      ['@{Name}\nfunction second()\n  0'],
      ['[first(), second()]', "[ 'FIRST', 'secondsecond' ]"],
      ['Name', /error RW526/],
      ['Name = 1', '1'],
      ['Name', '1'],
      ["import { Seven } from './macros'"],
      ['@{Seven}\nfunction third()\n  0'],
      ['function Double(name, original)\n  (n) -> 2 * original n'],
      ['@{Double}\nfunction next(n)\n  n + 1'],
      ['[third(), next(1)]', '[ 7, 4 ]'],
    ],
    {
      files: {
        'macros.coffee': "import '#std.types!'\n@{rew::types::macro, 'compile'}\nexport function Seven()\n  '-> 7'\n",
      },
    },
  ));

test('using lasts', () =>
  expectSession([
    ['early = -> given', '[Function: early]'],
    ['using namespace { q: 7 }'],
    ['q', '7'],
    ['using namespace std::ns'],
    ["define 'given', 3; 0", '0'],
    ['early()', '3'],
    ["using 'Mode', 2"],
    ['__using__.Mode', '2'],
    ['using TYPES'],
    ['typed: number = 3', '3'],
    ['using DECORATORS'],
    ['tagged = (Class) -> Class.tag = 8; Class', '[Function: tagged]'],
    ['@@tagged\nclass Tagged\n  m: -> 1', '[class Tagged] { tag: 8 }'],
    ['Tagged.tag', '8'],
    ['using MARKUP'],
    ["page = -> p 'hi'", '[Function: page]'],
    ['render page', "'<p>hi</p>'"],
    ['using JSX, (parts...) -> parts'],
    ['<a b="1">\n  x\n</a>', "[ 'a', { b: '1' }, 'x' ]"],
  ]));

test("the project's settings and the flags apply", async () => {
  const files = { 'rewc.yaml': "define: { LEVEL: '3' }\nheaders: [a.h.coffee]\n", 'a.h.coffee': '#declare* "A" = 1\n' };
  await expectSession([['[LEVEL, A]', '[ 3, 1 ]']], { files });
  await expectSession([['[typeof print, B]', "[ 'undefined', 2 ]"]], { flags: ['--no-std', '-D', 'B=2'] });
  const steps = [['a = 1', '1'], ['do -> a = 2', '2'], ['const b = a'], ['b', '2']];
  await expectSession(steps, { flags: ['--backend', 'coffeescript'] });
  const { status, stderr } = await createProject({ 'rewc.yaml': 'nonsense: 1\n' }).rewc(['repl']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('RW821')]);
});

test('.save writes a program that does what the session did', async () => {
  const project = createProject({ 'base.coffee': 'base = 40\n' });
  await project.rewc(['repl'], {
    input: '.load base.coffee\nadd = (n) ->\n  base + n\nprint add 2\n.save all.coffee\n',
  });
  expect((await project.rewc(['run', 'all.coffee'])).stdout).toBe('42\n');
});

test('the end of the input runs what is left, and .exit does not', async () => {
  const project = createProject();
  const stdoutOf = async (input) => (await project.rewc(['repl'], { input })).stdout;
  expect(await stdoutOf('if yes\n  await 6 * 7')).toContain('42');
  expect(await stdoutOf('do ->\n  a = 6\n\n  a * 7')).toBe('rewc> 42\nrewc> ');
  expect(await stdoutOf('x = [1,')).toContain('error RW202');
  expect(await stdoutOf('await 6 * 7\n.exit\n7 * 8\n')).toBe('rewc> 42\nrewc> ');
});

test('variables last in the modern style too', () =>
  expectSession(
    [
      ['x = 1', '1'],
      ['get = -> x', '[Function: get]'],
      ['x = 2; get()', '2'],
      ['y = n for n in [1..3]; 0', '0'],
      ['[y, n]', '[ 3, 4 ]'],
      ['String((a) -> a ? 1).includes "??"', 'true'],
    ],
    { files: { 'rewc.yaml': 'style: modern\n' } },
  ));
