import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../dist/index.js';
import { internalError } from '../../src/diagnostics/catalog/output.js';
import { ROOT } from '../support/project.js';

const compiled = (source) => compile(source, { format: 'cjs', sourceMap: false, bare: true });
const problemsOf = (source) =>
  compiled(source).diagnostics.map(({ line, code, message }) => `${line} ${code} ${message}`);

test.for([
  'f = (a: number) -> a',
  'f = (a, b?) -> a',
  'f = (a): number -> a',
  'f = <T>(a) -> a',
  'function f<T>(a)\n  a',
  'function f(a): void\n  a',
  'x: number := 1',
  'let x: number',
  'const x: number = 1',
  'interface Point\n  x: number',
  'export interface Point\n  x: number',
  'enum Way\n  Up',
  'type Pair<T> = [T, T]',
  "import type { A } from './a'",
  "import { type A } from './a'",
  'f = a!.b',
  'f = a as const',
  'm = new Map<string, number>()',
  'class A implements B\n  a: 1',
])('%j names the directive TYPES', (source) => {
  expect(problemsOf(source)[0]).toBe("1 RW601 TypeScript's syntax needs 'using TYPES'");
  expect(problemsOf(`using TYPES\n${source}`)).toEqual([]);
});

test.for([
  ['class A\n  private a = 1', "2 RW601 TypeScript's syntax needs 'using TYPES'"],
  ['class A\n  a?: string', "2 RW601 TypeScript's syntax needs 'using TYPES'"],
  ['@@a\nclass A', "1 RW601 a decorator needs 'using DECORATORS'"],
  ['using TYPES\nclass A\n  @@a(1)\n  m: ->', "3 RW601 a decorator needs 'using DECORATORS'"],
  ['a extract\n  b\n  c', "1 RW601 'extract' needs 'using EXTRACT'"],
  ['f = (extract? a) -> a', "1 RW601 'extract' needs 'using EXTRACT'"],
  ['a extract b', "1 RW602 without 'using EXTRACT', this calls"],
  ['a as B', "1 RW602 without 'using TYPES', this calls"],
  ['type Id = string', "1 RW602 without 'using TYPES', this calls"],
  ['class A<T>\n  a: 1', "1 RW602 without 'using TYPES', this compares"],
  ['interface = 1', '1 RW215'],
  ['using TYPES, 1', '1 RW603'],
  ['using JSX, a, b, c', '1 RW603'],
  ['using JSX h', '1 RW603'],
  ['using EXTRACT if a', '1 RW603'],
  ['using TYPES\nf = (a: ) -> a', "2 RW604 expected a type, but found ')'"],
  ['using TYPES\ntype A =\nb = 1', '2 RW604 expected a type, but found the end of the line'],
  ['using TYPES\ntype A = B + 1', "2 RW201 expected the end of the type, but found '+'"],
  ["using TYPES\nenum A\n  B = 'b'\n  C", '4 RW605'],
  ['using TYPES\nenum A { B, B }', '2 RW606'],
  ['using TYPES\nf = (private a) -> a', '2 RW607'],
  ['using DECORATORS\n@@a\nf = ->', '2 RW608 a decorator goes above'],
  ['using DECORATORS\nclass A\n  @@a', '3 RW608 a decorator goes above'],
  ['using DECORATORS\nclass A\n  @@a\n  constructor: ->', '3 RW608 a constructor cannot'],
  ["using EXTRACT\na extract 'b-c'", '2 RW609'],
  ['using EXTRACT\na extract b.class', '2 RW609'],
  ['using EXTRACT\na extract [] b..., c', '2 RW610'],
  ['using EXTRACT\na extract b as 1', '2 RW201 expected a name'],
])('%j gives %s', ([source, problem]) => {
  expect(problemsOf(source)).toEqual([expect.stringContaining(problem)]);
});

test('a damaged program gets errors of its own, never a fault of the compiler', () => {
  const folder = join(ROOT, 'fixtures/opt-ins/runs');
  const sources = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
  const scraps = fc.constantFrom(
    '',
    '',
    '<',
    '>',
    ':',
    '(',
    '}',
    '\n',
    '\n  ',
    '@@',
    ' as ',
    ' extract ',
    '!',
    '=',
    ',',
  );
  const check = (source, at, length, scrap) => {
    const from = at % source.length;
    const problems = problemsOf(source.slice(0, from) + scrap + source.slice(from + length));
    expect(problems.filter((problem) => problem.includes(internalError.code))).toEqual([]);
  };
  fc.assert(fc.property(fc.constantFrom(...sources), fc.nat(), fc.nat(12), scraps, check), { numRuns: 200, seed: 1 });
});
