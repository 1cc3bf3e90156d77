import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { createStepper } from '../../dist/step.js';
import { createProject } from '../support/project.js';

/** What the program passes to `say` is kept in `said`. */
function load(lines, options) {
  const said = [];
  const globals = { say: (value) => void said.push(value) };
  return { said, stepper: createStepper(lines.join('\n'), { globals, ...options }) };
}

const placesOf = (stack) => stack.map(({ name, line }) => `${name}:${line}`);

async function linesOf(stepper, move = 'step') {
  const lines = [];
  while ((await stepper[move]()) === 'paused') lines.push(stepper.getTopFrame().line);
  return lines;
}

const SQUARES = [
  'square = (n) ->',
  '  product = n * n',
  '  product',
  '',
  'squares = for size in [1, 2].concat()',
  '  square size',
  'say squares',
];

describe('moves', () => {
  test('a step is a source line', async () => {
    const { stepper, said } = load(SQUARES);
    expect(stepper).toMatchObject({ state: 'ready', lines: [1, 2, 3, 5, 6, 7] });
    expect(await linesOf(stepper)).toEqual([1, 5, 6, 2, 3, 5, 6, 2, 3, 5, 7]);
    expect([stepper.state, said]).toEqual(['finished', [[1, 4]]]);
    expect(await stepper.step()).toBe('finished');
  });

  test('over and out', async () => {
    expect(await linesOf(load(SQUARES).stepper, 'stepOver')).toEqual([1, 5, 6, 5, 6, 5, 7]);
    const { stepper } = load(SQUARES);
    stepper.toggleBreakpoint(2);
    await stepper.continue();
    await stepper.stepOut();
    expect(placesOf(stepper.getStack())).toEqual(['(top level):5']);
  });

  test.each([
    ['a loop on one line', ['n = 0', 'n++ while n < 2'], [1, 2, 2, 2]],
    ['a switch', ['switch 1', '  when 1', '    say 1', '  else say 2', 'say 3'], [1, 3, 5]],
    ['a chain', ['[1]', '  .map (x) ->', '    x', '  .join()'], [1, 2, 3, 4]],
    ['a constructor', ['class A', '  constructor: ->', '    say 1', 'new A'], [1, 4, 3]],
    ['a generator', ['g = ->', '  yield 1', '  yield 2', 'for x from g()', '  say x'], [1, 4, 2, 5, 4, 3, 5, 4]],
    ['an await', ['await sleep 1', 'say 1'], [1, 2]],
    ['a timer', ['setTimeout ->', '  say 1', 'say 2'], [1, 3, 2]],
    ['a promise', ['Promise.resolve().then ->', '  say 1', 'say 2'], [1, 3, 2]],
    ['a main function', ['std::Main ->', '  say 1', 'say 2'], [1, 3, 2]],
    ['a declaration', ['#declare "twice" = 2 *;', 'say twice 2'], [2]],
    ['no callback that native code waits for', ['[2, 1].sort (a, b) ->', '  a - b', 'say 1'], [1, 3]],
  ])('steps through %s', async (_, lines, expected) => {
    expect(await linesOf(load(lines).stepper)).toEqual(expected);
  });

  test.each([
    ...'forEach map flatMap filter find findIndex some every reduce'.split(' ').map((name) => `[1, 2].${name} f`),
    ...['f.call null', 'f.apply null, []', 'f.bind(null)()', 'new Promise f', 'Promise.reject().catch f'],
    ...['queueMicrotask f', 'setImmediate f'],
  ])('pauses in the function that `%s` calls', async (line) => {
    const { stepper } = load(['f = ->', '  say 1', line]);
    stepper.toggleBreakpoint(2);
    expect([await stepper.continue(), stepper.getTopFrame()?.name]).toEqual(['paused', 'f']);
  });

  test("a literate file's lines are the Markdown's", async () => {
    const { stepper } = load(['Prose.', '', '    a = 1', '', 'More.', '', '    say a'], { filename: 'a.coffee.md' });
    await stepper.step();
    await stepper.step();
    expect(stepper.getTopFrame()).toMatchObject({ line: 7, locals: { a: 1 } });
  });
});

describe('a pause', () => {
  test("shows the stack and the user's variables", async () => {
    const { stepper, said } = load(SQUARES);
    expect(stepper.toggleBreakpoint(3)).toBe(true);
    await stepper.continue();
    await stepper.continue();
    const outer = { square: expect.any(Function), squares: undefined, size: 2 };
    expect(stepper.getStack()).toStrictEqual([
      { name: 'square', line: 3, locals: { n: 2, product: 4 }, outer },
      { name: '(top level)', line: 6, locals: outer, outer: {} },
    ]);
    expect(said).toEqual([]);
    expect(stepper.toggleBreakpoint(3)).toBe(false);
    expect(await stepper.continue()).toBe('finished');
  });

  test('shows `this`, and a variable that is named like a generated one', async () => {
    const { stepper } = load(['o = size: 1, m: (ref) ->', '  len = (x for x in ref.slice())', '  debugger', 'o.m [1]']);
    await stepper.continue();
    expect(stepper.getTopFrame().locals).toEqual({
      this: { size: 1, m: expect.any(Function) },
      ref: [1],
      len: [1],
      x: 1,
    });
  });

  test('holds timers back, and abort ends them', async () => {
    const { stepper, said } = load(["setInterval (-> say 'tick'), 1", 'debugger', "say 'after'"]);
    await stepper.continue();
    await new Promise((resolve) => setTimeout(resolve, 30));
    expect(said).toEqual([]);
    stepper.toggleBreakpoint(1);
    await stepper.continue();
    await stepper.continue();
    expect(said).toEqual(['after', 'tick']);
    stepper.abort();
    await new Promise((resolve) => setTimeout(resolve, 30));
    expect([await stepper.continue(), said.length]).toEqual(['aborted', 2]);
  });

  test('is told to listeners', async () => {
    const { stepper } = load(['say callCC (k) -> k 5', 'debugger']);
    const heard = [];
    for (const name of ['paused', 'resumed', 'cont-invoked']) stepper.on(name, (value) => heard.push([name, value]));
    stepper.on('paused', () => stepper.continue());
    stepper.continue();
    await new Promise((resolve) => stepper.on('finish', resolve));
    expect(heard).toEqual([
      ['cont-invoked', 5],
      ['paused', expect.objectContaining({ line: 2 })],
      ['resumed', undefined],
    ]);
  });
});

describe('continuations', () => {
  test.each([
    ['leave early', ['say callCC (leave) ->', '  [1, 2].forEach (x) -> leave x', '  0'], [1]],
    ['skip `finally`', ['say callCC (leave) -> try leave 1 finally say 2'], [1]],
    ['leave native code', ['say callCC (leave) -> [1, 2].sort -> try leave 7 catch then say 0'], [7]],
    [
      'return many times from a call that is over',
      [
        'again = null',
        'f = -> callCC (k) -> again = k; 0',
        "list = ['a', f()]",
        'say list',
        'again list[1] + 1 if list[1] < 2',
      ],
      [0, 1, 2].map((n) => ['a', n]),
    ],
    [
      'resume from a timer',
      ['k = null', 'say callCC (c) -> k = c; 1', 'if k then setTimeout k, 1, 2; k = null'],
      [1, 2],
    ],
    [
      'resume after an error',
      ['try', '  say callCC (resume) -> throw { resume }', 'catch { resume }', "  resume 'repaired'"],
      ['repaired'],
    ],
  ])('%s', async (_, lines, expected) => {
    const { stepper, said } = load(lines);
    expect([await stepper.continue(), said]).toEqual(['finished', expected]);
  });

  test('cannot return into native code that is over', async () => {
    const { stepper } = load(['k = null', "'a'.replace /a/, -> callCC (c) -> k = c", 'k 1']);
    await expect(stepper.continue()).rejects.toThrow('which is over');
  });
});

describe('errors', () => {
  test.each([
    ['at once', ['f = (x) ->', '  x.y', 'f null'], ['f:2', '(top level):3']],
    ['after an await', ['await sleep 1', 'x = null', 'x.y'], ['(top level):3']],
    ['in a promise that nothing handles', ['Promise.resolve().then (x) ->', '  x.y'], ['(anonymous):2']],
  ])('one thrown %s has its source stack', async (_, lines, places) => {
    const { stepper } = load(lines);
    const heard = [];
    stepper.on('error', (error, stack) => heard.push(error.name, placesOf(stack)));
    expect([await stepper.continue(), heard]).toEqual(['failed', ['TypeError', places]]);
  });

  test('with no listener, the move is rejected', async () => {
    await expect(load(["throw new Error 'unseen'"]).stepper.continue()).rejects.toThrow('unseen');
  });

  test('bad source and bad arguments are refused', () => {
    expect(() => load(['a = 1', 'b = * 2'])).toThrow(/input\.coffee:2:5/);
    expect(() => load(['a = 1', '`class A { #size = 1 }`'])).toThrow(/input\.coffee:2:1: error RW754/);
    expect(() => load(['a = <b/>'])).toThrow(/JSX/);
    expect(() => createStepper(1)).toThrow('must be a string');
    expect(() => createStepper('', { filename: 1 })).toThrow('`filename`');
    const { stepper } = load(SQUARES);
    expect(() => stepper.toggleBreakpoint(4)).toThrow('line 4 has no code to pause at; the next is line 5');
    expect(() => stepper.on('pause', () => {})).toThrow('is not one of paused');
  });
});

test('`require` gives the same entry, and a program can load source', async () => {
  const project = createProject({
    'lib.coffee': 'export double = (n) -> n * 2',
    'main.cjs': `
      const { createStepper } = require(${JSON.stringify(createRequire(import.meta.url).resolve('rewc/step'))});
      createStepper("import { double } from './lib'\\nprint double 21").continue().then(console.log);`,
  });
  expect(await project.node(['main.cjs'])).toMatchObject({ status: 0, stdout: '42\nfinished\n' });
});
