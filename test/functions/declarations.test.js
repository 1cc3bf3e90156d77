import { describe } from 'vitest';
import { testDiagnostics } from './support.js';

describe('assigning to a constant', () => {
  testDiagnostics([
    ...['a = 2', 'a += 2', 'a ?= 2', 'a or= 2', 'a //= 2', 'a++'].map((line) => [`a := 1\n${line}`, 'RW501 2:1 1:1']),
    ['a := 1\n--a', 'RW501 2:3 1:1'],
    ['const a = 1\n[b, a...] = c', 'RW501 2:5 1:7'],
    ['const a = 1\n{ b: { a = 2 } } = c', 'RW501 2:8 1:7'],
    ['const [a, { b }] = c\nb = 1', 'RW501 2:1 1:13'],
    ['a := 1\nfor b, a in c then b', 'RW501 2:8 1:1'],
    ['a := 1\ntry b catch a', 'RW501 2:13 1:1'],
    ['A := 1\nclass A', 'RW501 2:7 1:1'],
    ['a := 1\nf = -> -> a = 2', 'RW501 2:11 1:1'],
    ['f = -> a = 2\na := 1', 'RW501 1:8 2:1'],
    ['export const a = 1\na = 2', 'RW501 2:1 1:14'],
    ['a := {}\na.b = a[0] = 1\nf = (a) -> a = 2\nif f\n  let a\n  a = 3', ''],
    ['if b\n  a := 1\na = 2', ''],
  ]);
});

describe('declaring a name twice', () => {
  testDiagnostics([
    ['a := 1\na := 2', 'RW502 2:1 1:1'],
    ['let a\nconst { a } = b', 'RW502 2:9 1:5'],
    ['const [a, a] = b', 'RW502 1:11 1:8'],
    ['function a()\n  1\nfunction a()\n  2', 'RW502 3:10 1:10'],
    ['let a\nfunction a()\n  1', 'RW502 2:10 1:5'],
    ["import a from 'a'\nconst a = 1", 'RW502 2:7 1:8'],
    ['({ a }) ->\n  let a', 'RW502 2:7 1:4'],
    ['for a in b\n  a := 1', 'RW502 2:3 1:5'],
    ['try b\ncatch a\n  let a', 'RW502 3:7 2:7'],
    ['(a) ->\n  if a\n    a := 1', ''],
  ]);
});

describe('using a name before its declaration', () => {
  testDiagnostics([
    ['a = 1\nlet a', 'RW503 1:1 2:5'],
    ['f a\na := 1', 'RW503 1:3 2:1'],
    ['a = 1\ndo ->\n  a := a + 1', 'RW503 3:8 3:3'],
    ['for b in c when a\n  a := 1', ''],
    ['export { a }\nf = -> a\na := -> a', ''],
  ]);
});

describe('declaring where no statement can stand', () => {
  testDiagnostics([
    ['f(a := 1)', 'RW504 1:3'],
    ['if (a := f()) then 1', 'RW504 1:5'],
    ['while a := f()\n  1', 'RW504 1:7'],
    ['b = const a = 1', 'RW504 1:5'],
    ['a := b := 1', 'RW504 1:6'],
    ['x = "#{let a}"', 'RW504 1:8'],
    ['a := 1 if b', 'RW504 1:1'],
    ['const a = n for n in b', 'RW504 1:1'],
    ['a.b := 1', 'RW218 1:1'],
  ]);
});

describe('accessors', () => {
  testDiagnostics([
    ['class A\n  get a(b)\n    1', 'RW505 2:9'],
    ['class A\n  set a()\n    1', 'RW505 2:3'],
    ['class A\n  set a(b, c)\n    1', 'RW505 2:12'],
    ['class A\n  get [a]()\n    1', 'RW505 2:7'],
    ['class A\n  get a()\n    await b', 'RW505 3:5'],
    ['class A extends B\n  get a()\n    super', 'RW505 3:5'],
    ['class A\n  get a()\n    -> await b', ''],
  ]);
});

describe('a body that starts with a key is a call only in a file that CoffeeScript takes', () => {
  const method = 'class A\n  toJSON()\n    a: 1\n';
  testDiagnostics([
    [`${method}x = [\n  f(1)\n    2\n]`, 'RW565 2:3'],
    [`${method}  other: -> 1`, 'RW565 2:3'],
    [`${method}  other()\n    1`, ''],
    [`${method}class B extends A\n  @make()\n    1`, ''],
    [`${method}x := 1`, ''],
    [`${method}fn f()\n  1`, ''],
  ]);
});
