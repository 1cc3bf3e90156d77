// Each file in fixtures/corners holds small programs, parted by `#--`, that reach one corner of CoffeeScript's grammar.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compare } from '../../scripts/differential/compare.js';

const folder = new URL('../../fixtures/corners/', import.meta.url);

describe.each(readdirSync(folder))('%s', (file) => {
  test.each(readFileSync(new URL(file, folder), 'utf8').split('\n#--\n'))('%j compiles as in coffee', (source) => {
    const { verdict, detail } = compare(source);
    expect({ verdict, detail }).toEqual({ verdict: 'same', detail: undefined });
  });
});

test('the comparison can tell two programs apart', () => {
  expect(compare('x = (`1 + 2`) * 3').detail).toBe('coffee: 1\n  rewc: 1 + 2');
});
