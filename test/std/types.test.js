import { describe, expect, test } from 'vitest';
import { map } from '../../src/runtime/std/collections.ts';
import { bool, int, str } from '../../src/runtime/std/convert.ts';
import { match } from '../../src/runtime/std/match.ts';
import { struct } from '../../src/runtime/std/struct.ts';
import { typedef, typef, typei, typeis, typex } from '../../src/runtime/std/types.ts';

class Animal {}
class Dog extends Animal {}

test.each([
  [1, typedef(2), true],
  ['1', typedef(2), false],
  [1, int, true],
  [false, typedef(bool), true],
  [{ a: 1, b: 2 }, typedef({ a: 0 }), true],
  [{ a: 1, b: 2 }, typedef({ a: 0 }, true), false],
  [{}, typedef({ a: 0 }), false],
  [{ a: { b: 'x' } }, typedef({ a: { b: int } }), false],
  [null, typedef({}), false],
  [[], typedef({}), false],
  [[1], typedef([]), true],
  [new Dog(), typedef(Animal), true],
  [new Dog(), typedef(new Animal()), true],
  [{}, typedef(new Animal()), false],
  [new Animal(), Dog, false],
  ['a', String, true],
  [null, Object, false],
  [undefined, [str, undefined], true],
  [1, [str, null], false],
])('typeis case %#', (value, type, expected) => {
  expect(typeis(value, type)).toBe(expected);
});

test('typex compares classes, and typei a value with a class', () => {
  expect([typex(Dog, Animal), typex(Dog, Dog), typex(Animal, Dog), typex(null, Dog)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([typei(new Dog(), Animal), typei(new Animal(), Dog), typei(null, Dog)]).toEqual([true, false, false]);
});

describe('typef', () => {
  const echo = (value) => value;

  test('checks the result, whichever side the type is on', () => {
    for (const checked of [typef(int, echo), typef(echo, int)]) {
      expect(checked(1)).toBe(1);
      expect(() => checked('a')).toThrow('The result of echo must be number, but is string.');
    }
    expect(typef(echo, Animal)(new Dog())).toBeInstanceOf(Dog);
    expect(typef(echo)('anything')).toBe('anything');
    expect(() => typef(int)).toThrow(/needs a function/);
  });

  test('checks arguments, and passes `this` on', () => {
    const owner = {
      unit: 'kg',
      show: typef(str, [[int, str]], function (n) {
        return n + this.unit;
      }),
    };
    expect(owner.show(2)).toBe('2kg');
    expect(() => owner.show()).toThrow('Argument 1 of the function must be number or string, but is undefined.');
  });

  test('remembers its types', () => {
    const checked = typef(echo, int, [int]);
    expect([typef.is(checked, int), typef.is(checked, int, [int])]).toEqual([true, true]);
    expect([typef.is(checked, str), typef.is(checked, int, [str]), typef.is(echo)]).toEqual([false, false, false]);
  });
});

describe('struct', () => {
  const File = struct({ name: '', size: int, tags: [], owner: Animal, options: { a: 1 }, note: '!any' });

  test('fills in defaults, each instance its own, and drops other keys', () => {
    const file = File({ name: 'a', note: 4, options: { b: 2 }, other: 1 });
    expect(file).toEqual({ name: 'a', size: 0, tags: [], owner: null, options: { b: 2 }, note: 4 });
    expect(file.tags).not.toBe(File().tags);
    expect(new File({ size: 2 }).size).toBe(2);
  });

  test('checks the kind of each field', () => {
    expect(() => File({ name: 1 })).toThrow('The field `name` must be string, but is number.');
    expect(() => File({ owner: {} })).toThrow('The field `owner` must be Animal, but is object.');
    expect(struct({ next: null })({ next: 1 })).toEqual({ next: 1 });
    expect(File({ options: null }).options).toBeNull();
  });

  test('can be extended', () => {
    const Image = File.extends({ width: 1 });
    expect(Image({ name: 'a' })).toMatchObject({ name: 'a', width: 1 });
    expect([Image() instanceof File, File() instanceof Image, {} instanceof File]).toEqual([true, false, false]);
    expect(struct.inherits(File, { name: 'new' })().name).toBe('new');
  });
});

describe('match', () => {
  test('by key', () => {
    const cases = { a: (value) => `got ${value}`, 2: 'two' };
    expect(['a', 2, 'z', 'toString', {}].map((value) => match(value, cases))).toEqual([
      'got a',
      'two',
      null,
      null,
      null,
    ]);
    expect(match('z', { ...cases, [match.any]: (value) => `other ${value}` })).toBe('other z');
  });

  test('by value, class, struct, type and regular expression, with match.any last', () => {
    const Pair = struct({ a: 0 });
    const cases = map(
      match.any,
      'other',
      0,
      'zero',
      Animal,
      'animal',
      Pair,
      'pair',
      int,
      'number',
      /b+/g,
      (text) => text,
    );
    const results = [0, new Dog(), Pair(), 5, 'abbc', 'abbc', { a: 0 }].map((value) => match(value, cases));
    expect(results).toEqual(['zero', 'animal', 'pair', 'number', 'bb', 'bb', 'other']);
    expect(match(1, [[2, 'two']])).toBeNull();
  });
});
