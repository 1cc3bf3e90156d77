import { expect, test } from 'vitest';
import { SHAPES } from '../../bench/scaling/shapes.js';
import { compile } from '../../dist/index.js';

const LONE_SHAPES = SHAPES.filter(({ others }) => !others);

function printedBy(source, backend) {
  const { code, diagnostics } = compile(source, { format: 'cjs', backend });
  expect(diagnostics).toEqual([]);
  const printed = [];
  new Function('console', code)({ log: (value) => printed.push(value) });
  return printed;
}

test.each(LONE_SHAPES)('$name compiles and runs', ({ source, size }) => {
  expect(printedBy(source(size))).toEqual([size]);
});

// The package's time grows with the square of a function's variables, and with the cube of its temporary ones.
test.each(LONE_SHAPES)('a part of $name does so with the second back end', ({ source, size }) => {
  const count = size / (source(2).includes('?.') ? 40 : 4);
  expect(printedBy(source(count), 'coffeescript')).toEqual([count]);
});

test('a very long if or switch works as a value, in a loop, and with a default', () => {
  const branches = Array.from({ length: 400 }, (_, n) => `if n is ${n} then ${n * 2}`).join('\n  else ');
  const cases = Array.from({ length: 120 }, (_, n) => `    when n is ${n} then ${n * 3}\n`).join('');
  const source = `console.log(for n in [0, 399, 400]\n  ${branches})\nconsole.log(for n in [0, 49, 50, 119, 120]\n  switch\n${cases}    else -1)`;
  expect(printedBy(source)).toEqual([
    [0, 798, undefined],
    [0, 147, 150, 357, -1],
  ]);
});

test("slices nested in each other's ends compile in reasonable time", () => {
  expect(printedBy(`a = [0, 1, 2]\nconsole.log ${'a[..'.repeat(40)}0${'].length - 1'.repeat(40)}`)).toEqual([0]);
});

test.each([
  ['parentheses', (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`],
  ['calls', (depth) => `${'f '.repeat(depth)}1`],
  ['functions', (depth) => `${'-> '.repeat(depth)}1`],
  ['objects', (depth) => `${'k: '.repeat(depth)}1`],
  ['interpolations', (depth) => `${'"#{'.repeat(depth)}1${'}"'.repeat(depth)}`],
  ['elements', (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth)],
])('%s nest 250 deep, and far deeper ones are refused where they are', (_, nest) => {
  expect(compile(nest(250), { format: 'cjs' }).diagnostics).toEqual([]);
  expect(compile(`a\n${nest(20_000)}`).diagnostics).toMatchObject([{ code: 'RW216', line: 2 }]);
});

test('an endless run of operators is refused where it passes the limit', () => {
  expect(printedBy(`console.log 0${' + 1'.repeat(1500)}`)).toEqual([1500]);
  expect(compile(`a\nb${' + 1'.repeat(9000)}`).diagnostics).toMatchObject([{ code: 'RW224', line: 2 }]);
});

test.each([
  ['fallbacks', `a${` ? (a${' ? a'.repeat(1400)}`.repeat(9)}${')'.repeat(9)}`],
  ['soaks', `a${'?.a'.repeat(6000)}`],
  ['types', `x: ${'A<'.repeat(20_000)}B${'>'.repeat(20_000)} = 1`],
  ['extractions', `a extract ${'b extract '.repeat(20_000)}c`],
])('%s that overflow the stack are refused where they are', (_, deep) => {
  const { diagnostics } = compile(`using TYPES\nusing EXTRACT\n${deep}\nlast()`);
  expect(diagnostics).toMatchObject([{ code: 'RW216', line: 3, message: 'this is nested too deeply for the stack' }]);
});

test('a file past the limit of tokens or bytes is refused', () => {
  expect(compile('a = b\n'.repeat(700_000)).diagnostics).toMatchObject([{ code: 'RW002', line: 666_667 }]);
  expect(compile(`a = '${'x'.repeat(64e6)}'`).diagnostics).toMatchObject([{ code: 'RW002', line: 1 }]);
});
