import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { compareStyles, fuzzStyles } from '../../scripts/fuzz/styles.js';
import { build, eventually, refusal, startWatching, stdoutOf } from '../build/support.js';
import { createProject, ROOT } from '../support/project.js';

const modern = (source, options) => compile(source, { format: 'esm', std: false, style: 'modern', ...options }).code;
const squeezed = (code) => code.replace(/\s+/g, ' ').trim();

// After a change, `npx vitest run -u modern` rewrites fixtures/modern.
const CONSTRUCTS = join(ROOT, 'fixtures/constructs');
test.each(readdirSync(CONSTRUCTS).filter((name) => name.endsWith('.coffee')))('%s', async (name) => {
  const code = modern(readFileSync(join(CONSTRUCTS, name), 'utf8'));
  expect(code).not.toMatch(/^$|\bvar\b(?!.*\/\/ var: |: )|void 0/);
  await expect(code).toMatchFileSnapshot(join(ROOT, 'fixtures/modern', name.replace('.coffee', '.js')));
});

test.each([2, 1])('generated programs of CoffeeScript %i do the same in both styles', async (coffee) => {
  const faults = [];
  const { same } = await fuzzStyles({ seed: 1, cases: 1000, coffee, onFault: (fault) => faults.push(fault) });
  expect([faults, same]).toEqual([[], 1000]);
});

test('the comparison notices a wrong output', async () => {
  const compileWith = (source, options) => compile(options.style === 'modern' ? 'log 2' : source, options);
  expect(await compareStyles('log 1', { compileWith })).toMatch(/number 1 in the classic style, and number 2/);
});

test.each([
  'try (0 for a, b in undefined by small 1)\nlog b',
  "class A\n  p: (log(a) for x, x in 'ab' by -1)",
  'do ->\n  var a = 1\n  function a()\n    2\n  log a',
])('%j does the same in both styles', async (source) => expect(await compareStyles(source)).toBe(''));

test.each(['classic', 'modern'])('the %s style refuses a var with a let of its name', (style) => {
  const { diagnostics } = compile('do ->\n  let a = 1\n  if a\n    var a = 2', { style });
  expect(diagnostics).toMatchObject([{ code: 'RW253', line: 2 }]);
});

describe.each([
  ['a constant in its branch', 'if b\n  a = 1\n  log a', 'if (b) { const a = 1; log(a); }'],
  ['one for each branch', 'if b\n  a = 1\n  log a\nelse\n  a = 2\n  log a', 'else { const a = 2;'],
  ['a variable above its branches', 'if b then a = 1 else a = 2\nlog a', 'let a; if (b) { a = 1; }'],
  ['a value from the last turn', 'for x in [1, 2]\n  log a\n  a = x', 'let a; for (const x of [1, 2])'],
  ['closures that share a variable', 'for x in [1, 2]\n  later -> x', 'let x; for (x of [1, 2])'],
  ['closures with their own', 'for x in [1, 2]\n  do (x) -> later -> x', 'for (const x of [1, 2])'],
  ['a counter that is read afterwards', 'log 1 for i in [0...2]\nlog i', 'let i; for (i = 0; i < 2; i++)'],
  ['a counter that the body assigns', 'for i in [0...3]\n  log i++', 'let j = 0;'],
  ['one that a class assigns', 'class A\n  log i++ for i in [0...3]', 'let j = 0;'],
  ['a read before the assignment', 'log a\na = 1', 'let a; log(a); a = 1;'],
  ['functions that call each other', 'f = -> g()\ng = -> 1\nlog f()', 'const g = function'],
  ['one that is called too early', 'f = -> a\nlog f()\na = 1', 'let a; const f'],
  ['a callback in its own value', 'a = log later -> a', 'let a; a = log('],
  ['an error that outlives its catch', 'try throw 1 catch a then 0\nlog a', 'a = thrown;'],
  ['one that does not', 'try throw 1 catch a then log a', 'catch (a)'],
  ['a name that an argument takes first', 'log(later -> a = 1).toFixed(a = 2)\nflush()\nlog a', 'let a;'],
  ['an unused result', 'f = -> log x for x in [1, 2]\nf()', 'function() { for (const x of [1, 2]) { log(x); } }'],
  ['a used one', 'f = -> x for x in [1, 2]\nlog f()', '.push(x)'],
  ['a switch as a value', 'a = switch i\n  when 2 then 3\nlog a', 'case 2: a = 3; break; default: a = undefined;'],
  ['a soak', 'a = o\nlog a?.p?.q ? 1', 'log(a?.p?.q ?? 1)'],
  ['a soak on an unknown name', 'log unknown?.p', 'typeof unknown'],
  ['a soaked call of what is no function', 'log o.p?()', 'typeof o.p'],
  ['a soak that loses its this', 'a = o\nlog (a?.method)()', 'a != null'],
  ['defaults', 'o.p ?= 1\no.q ||= 2', 'o.p ??= 1; o.q ||= 2;'],
  ['a class with statements', 'class A\n  a = 2\n  p: a\nlog new A().p', 'class A {} const a = 2; A.prototype.p = a;'],
  ['new before do', 'log new do -> ->', 'new ('],
  ['one in a loop that keeps its form', 'log((new do -> ->) for a in fixed by 1e400)', 'new ('],
  ['a step that is not known', 'log a for a in fixed by small -1', 'i = step > 0 ? 0 : count - 1;'],
  ['a default in parentheses', '(o.p ?= 1)\nlog 1', 'o.p != null'],
  ['a case that runs into the next', 'a = switch i\n  when 2 then (1 if b)\n  else 3\nlog a', 'return 1; } default:'],
  ['a sequence in a slice', 'log list()[(log(1) in fixed)..]', '.slice(('],
  ['a parameter that is taken apart', 'log do -> (([a..., b]) -> b) [1, 2]', 'function(arg) { let a, b;'],
  ['one that assigns an outer variable', 'a = 1\nf = ([a..., b] = []) ->\nf()\nlog a', 'let a = 1;'],
  ['eval', "a = 1\neval 'var a = 2'\nlog a", 'var a; // var: eval'],
  ['backticks that declare', 'a = 1\n`var a = 2`\nlog a', 'var a; // var: backticks'],
  ['backticks that assign', 'a = 1\n`a++`\nlog a', 'let a = 1;'],
])('%s', (_, source, part) => {
  test('is written so', () => expect(squeezed(modern(source))).toContain(part));
  test('keeps its meaning', async () => expect(await compareStyles(source)).toBe(''));
});

test("a bare script's variables are globals, and ours are not", () => {
  const context = createContext();
  const code = modern('a = [1]\nb = (x for x in a.concat 2)\nb.push y for y in b.slice()', {
    format: 'cjs',
    bare: true,
  });
  runInContext(code, context);
  runInContext(code, context);
  expect({ ...context }).toEqual({ a: [1], b: [1, 2, 1, 2], x: 2, y: 2 });
});

test('only a file that is surely CommonJS goes without a function around it', () => {
  const isWrapped = (source) => modern(source, { format: 'cjs' }).startsWith('(function');
  const sources = ['a = 1', 'module?.exports = 1', 'exports = module.exports = {}', "a = require 'a'"];
  expect(sources.map(isWrapped)).toEqual([true, true, true, false]);
});

test.each(['commonjs', 'module'])(
  'in a cycle of type %s, an export can be read before it is assigned',
  async (type) => {
    const project = createProject({
      'package.json': JSON.stringify({ type }),
      'rewc.yaml': 'style: modern',
      'src/main.coffee': "import { free } from './back'\nexport late = free\nconsole.log late",
      'src/back.coffee':
        "import { late } from './main'\nimport { one } from './leaf'\nconsole.log late\nexport free = one",
      'src/leaf.coffee': 'export one = 1',
    });
    await build(project);
    expect(await stdoutOf(project, 'dist/main.js')).toBe('undefined\n1\n');
    expect(project.read('dist/leaf.js')).toContain('const one = 1');
  },
);

test('maps lead a stack trace to the source, and watch follows a change of style', async () => {
  const project = createProject({ 'src/main.coffee': 'names = for n in [1, 2]\n  half = n / 2\n  half.a.b if n > 1' });
  await startWatching(project);
  expect(project.read('dist/main.js')).toContain('var ');
  project.write({ 'package.json': '{"rewc": {"style": "modern"}}' });
  await eventually(() => project.read('dist/main.js')).toContain('const half');
  expect((await project.node(['--enable-source-maps', 'dist/main.js'])).stderr).toMatch(/main\.coffee:3:10/);
});

test('the second back end says that it has no such style', async () => {
  const project = createProject({ 'src/a.coffee': '1' });
  expect(await refusal(project, 'build', '--style', 'modern', '--backend', 'coffeescript')).toContain('RW257');
});
