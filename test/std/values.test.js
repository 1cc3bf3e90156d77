import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cenum, map } from '../../src/runtime/std/collections.ts';
import { bool, float, int, num, str } from '../../src/runtime/std/convert.ts';
import { compose, curry } from '../../src/runtime/std/functions.ts';
import { json, jsons } from '../../src/runtime/std/json.ts';
import { clone, deepClone, deepMerge, getters, isEmpty, merge, setters } from '../../src/runtime/std/objects.ts';
import { genID, pickRandom, randFrom, uniqueId } from '../../src/runtime/std/random.ts';
import { struct } from '../../src/runtime/std/struct.ts';
import { yaml, yamls } from '../../src/runtime/std/yaml.ts';

class Point {
  tags = ['a'];
}

test('converters', () => {
  expect(['41 years', '-3.9', 3.9, 1e21, 1e-7, 'x', null].map(int)).toEqual([41, -3, 3, 1e21, 0, NaN, NaN]);
  expect(['0.5x', 2, 'x'].map(float)).toEqual([0.5, 2, NaN]);
  expect(['1e3', '3a', ''].map(num)).toEqual([1000, NaN, 0]);
  expect([0, false, null, undefined, [1, 2]].map(str)).toEqual(['0', 'false', '', '', '1,2']);
  expect(['true', true, 1, {}].map(bool)).toEqual([true, true, true, true]);
  expect(['false', 'yes', '', 0, null].map(bool)).toEqual([false, false, false, false, false]);
});

test('map takes pairs', () => {
  expect(map('a', 1, Point, 2)).toEqual(
    new Map([
      ['a', 1],
      [Point, 2],
    ]),
  );
  expect(() => map('a')).toThrow(/in pairs/);
});

test('cenum names its members and nothing else', () => {
  const colours = cenum(['red', 'green']);
  expect(Object.entries(colours)).toEqual([
    ['red', 'red'],
    ['green', 'green'],
  ]);
  expect(['red', 'blue', 'isValid'].map(colours.isValid)).toEqual([true, false, false]);
  expect(cenum('red', 'green')).toEqual(colours);
  expect(() => (colours.red = 1)).toThrow(TypeError);
});

test('compose runs from the right, and curry collects arguments', () => {
  expect(
    compose(
      (n) => `<${n}>`,
      (a, b) => a + b,
    )(1, 2),
  ).toBe('<3>');
  expect(compose()(7)).toBe(7);
  const afterOne = curry((a, b, c) => a + b + c)(1);
  expect([afterOne(2)(3), afterOne(10, 20)]).toEqual([6, 31]);
});

test('random values keep to their range', () => {
  const drawn = (draw) => [...new Set(Array.from({ length: 500 }, draw))].sort();
  expect(drawn(() => randFrom(1, 3))).toEqual([1, 2, 3]);
  expect(drawn(() => randFrom(1))).toEqual([0, 1]);
  expect(drawn(() => pickRandom('a', 'b'))).toEqual(['a', 'b']);
  expect(drawn(() => pickRandom(['a', 'b']))).toEqual(['a', 'b']);
  expect(genID()).toMatch(/^[A-Za-z0-9]{12}$/);
  expect(genID(5, 'a🙂')).toMatch(/^[a🙂]{5}$/u);
  expect([uniqueId(), uniqueId()]).toEqual(['id-1', 'id-2']);
});

describe('objects', () => {
  test('getters and setters share a property', () => {
    const box = getters(
      { held: 1 },
      {
        twice() {
          return this.held * 2;
        },
      },
    );
    setters(box, {
      twice(value) {
        this.held = value / 2;
      },
    });
    box.twice = 10;
    expect({ ...box }).toEqual({ held: 5, twice: 10 });
  });

  test('isEmpty', () => {
    expect([null, undefined, '', [], {}, new Map(), new Set()].filter((value) => !isEmpty(value))).toEqual([]);
    expect([' ', [0], { a: undefined }, new Map([[1, 2]]), new Set([1])].filter(isEmpty)).toEqual([]);
  });

  test('clone copies one level and keeps the class', () => {
    const point = new Point();
    const copy = clone(point);
    expect(copy).toStrictEqual(point);
    expect(copy).not.toBe(point);
    expect(copy.tags).toBe(point.tags);
    expect([clone(null), clone(3), clone([1])]).toEqual([null, 3, [1]]);
  });

  test('deepClone copies every level, with cycles and built-in kinds', () => {
    const original = {
      point: new Point(),
      when: new Date(5),
      pattern: /a/g,
      bytes: Buffer.from('ab'),
      floats: new Float64Array([0.5]),
      link: new URL('file:///a'),
      table: new Map([['k', {}]]),
      set: new Set([[1]]),
    };
    original.self = original;
    const copy = deepClone(original);
    expect(copy).toEqual(original);
    expect(Object.keys(original).filter((key) => copy[key] === original[key])).toEqual([]);
    expect(copy.self).toBe(copy);
    expect(copy.table.get('k')).not.toBe(original.table.get('k'));
    copy.bytes[0] = 0;
    expect(original.bytes.toString()).toBe('ab');
  });

  test('merge makes a new object', () => {
    const first = { a: 1, b: 1 };
    expect(merge(first, { b: 2 }, null, { c: 3 })).toEqual({ a: 1, b: 2, c: 3 });
    expect(first).toEqual({ a: 1, b: 1 });
  });

  test('deepMerge changes its target and never its sources', () => {
    const target = { a: { x: 1 }, list: [1, 2], n: 1 };
    const source = { a: { y: 2 }, list: [3], n: { z: 1 } };
    expect(deepMerge(target, source, undefined, { n: { w: 2 } })).toBe(target);
    expect(target).toEqual({ a: { x: 1, y: 2 }, list: [3], n: { z: 1, w: 2 } });
    expect(source.n).toEqual({ z: 1 });
  });

  test('deepMerge ends on cycles', () => {
    const [target, source] = [{ a: 1 }, { b: 2 }];
    target.self = target;
    source.self = source;
    expect(deepMerge(target, source).self.self.b).toBe(2);
  });
});

describe('JSON and YAML', () => {
  test('read what they write', () => {
    fc.assert(
      fc.property(fc.jsonValue(), (value) => {
        const text = jsons(value);
        expect(jsons(json(text))).toBe(text);
        expect(jsons(yaml(yamls(value)))).toBe(text);
      }),
    );
  });

  test('layout', () => {
    expect(jsons({ a: [1] })).toBe('{"a":[1]}');
    expect(jsons([1], null, 1)).toBe('[\n 1\n]');
    expect(yamls({ a: [1], gone: undefined })).toBe('a:\n  - 1\n');
  });

  test('YAML holds bytes, sets and instances', () => {
    const read = yaml(yamls([Buffer.from('a'), new Set([1]), new Point()]));
    expect(read).toStrictEqual([Uint8Array.of(97), new Set([1]), { tags: ['a'] }]);
  });

  test('YAML merges, and may be empty', () => {
    expect(yaml('base: &b {x: 1}\nmore:\n  <<: *b\n  on: yes').more).toEqual({ x: 1, on: 'yes' });
    expect([yaml(''), yaml('# nothing')]).toEqual([undefined, undefined]);
    expect(() => yaml('a: 1\n---\nb: 2')).toThrow(/one YAML document/);
    expect(() => yaml('a: [')).toThrow();
  });
});

test.each([
  ['JSON', json('{"__proto__": {"leak": 1}, "constructor": {"prototype": {"leak": 1}}}')],
  ['YAML', yaml('__proto__: {leak: 1}\nconstructor: {prototype: {leak: 1}}')],
  ['a YAML merge', yaml('<<: {__proto__: {leak: 1}}')],
])('keys from %s reach no prototype', (_, input) => {
  const results = [
    input,
    clone(input),
    deepClone(input),
    merge({}, input),
    deepMerge({}, input, input),
    deepMerge({ inner: {} }, { inner: input }).inner,
    struct(input)(input),
  ];
  for (const result of results) expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  expect({}.leak).toBeUndefined();
});
