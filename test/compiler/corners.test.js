// Each file in fixtures/corners holds small programs, parted by `#--`, that reach one corner of CoffeeScript's grammar.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { compare } from '../../scripts/differential/compare.js';
import { correctionIn, newErrorIn } from '../../scripts/differential/corrected.js';

const folder = new URL('../../fixtures/corners/', import.meta.url);

describe.each(readdirSync(folder))('%s', (file) => {
  test.each(readFileSync(new URL(file, folder), 'utf8').split('\n#--\n'))('%j compiles as in coffee', (source) => {
    const { verdict, detail } = compare(source);
    expect({ verdict, detail }).toEqual({ verdict: 'same', detail: undefined });
  });
});

test.each([
  ['a[..b[..] = c]', 'end of a slice'],
  ['[[] = a] ? b', 'literal that is needed twice'],
  ['class A extends b for b in c', 'loop after extends'],
  ['new ///#{a}///', 'new before a heregex'],
  ['<t @k={a} />', 'attribute with @'],
  ['class A\n  constructor: ->\n  constructor: b', 'second constructor'],
  ['f ### note ### (a) -> a', 'comment'],
])('%j differs by the correction "%s"', (source, correction) => {
  expect(compare(source)).toMatchObject({ verdict: 'corrected', correction });
});

test('a comment, a slice or a class is no excuse in itself', () => {
  const source = '### note ### a[..b + 1]\nclass A extends b\n  @count: 1\n<t k={if a then b} />';
  expect([correctionIn(source), newErrorIn(source)]).toEqual([undefined, undefined]);
});

test('a return after finally, in a try that is used as a value, does not leave an ES module', () => {
  expect(compare('f try a finally return await b', undefined, { std: true }).verdict).toBe('same');
});

test.each([
  ['if f class, a\n  b', 'if f(class, a)\n  b'],
  ['if a then if b then c else d\nelse e', 'if a\n  if b then c else d\nelse e'],
  ['\\\n  a\n  b', 'a\nb'],
])('%j, which coffee refuses, is read as %j', (source, twin) => {
  const [code, expected] = [source, twin].map((text) => compile(text, { std: false }).code);
  expect(code).toBe(expected);
  expect(code).not.toBe('');
});

test('the comparison can tell two programs apart', () => {
  expect(compare('x = (`1 + 2`) * 3').detail).toBe('coffee: 1\n  rewc: 1 + 2');
});
