import { describe, expect, test } from 'vitest';
import { compileMain, testDiagnostics } from './support.js';

describe('blocks in braces are taken, except after do', () => {
  testDiagnostics(
    [
      'if (a) { b() }',
      'if (a) {\n  b()\n} else {\n  c()\n}',
      'if a {\n  x = 1\n}',
      'while (a) { a-- }',
      'for x in y {\n  f x\n}',
      'switch (a) {\n  case 1: b()\n}',
      'class A extends B {\n  m() { return 1 }\n}',
      'function f(a){ return a }',
      'f = function(a) {\n  return a\n}',
      'f = (a) => { return a }',
      'list.map((a) => { g(a); h(a) })',
    ].map((source) => [source, '']),
  );
  testDiagnostics([
    ['do { a() } while (b)', 'RW219 1:4'],
    ['class A {}', ''],
    ['class A\n  m(a){\n    return a\n  }', ''],
    ['class A\n  constructor(a) {\n    this.a = a\n  }', ''],
    ['f = (a) => { x = a }', ''],
    ['if a\n  b\nelse {\n  c()\n}', ''],
    ['try\n  a()\ncatch (e) {\n  b()\n}', ''],
  ]);
});

describe('// comments', () => {
  testDiagnostics([
    ['// note', 'RW220 1:1'],
    ['x = 1\n  // note\ny = 2', 'RW220 2:3'],
    ['f = -> // note\n  1', 'RW220 1:8'],
    ['x = 1 // this is, a note', 'RW220 1:7'],
    ['x = 1 // see http://a.b/c', 'RW220 1:7'],
    ["x = 1 // don't", 'RW220 1:7'],
    ["// it's one\nx = 1\n// it's two", 'RW220 1:1\nRW220 3:1'],
    ["x = 1 // tag'2'\ny = 1 \\\n// tag'2'", ''],
    ['x = 1; // note', 'RW220 1:8'],
    ['x = [\n  1, // one\n  2\n]', 'RW220 2:6'],
    ['x = {\n  // note\n  a: 1\n}', 'RW220 2:3'],
    ['class A\n  // note\n  m: -> 1', 'RW220 2:3'],
  ]);
});

describe('other habits are named, with what to write', () => {
  test.each([
    ['x = void 0', 'RW550 1:5', 'undefined'],
    ['with (a) b', 'RW550 1:1', 'using namespace'],
    ['switch a\n  case 1\n    b()', 'RW550 2:3', 'when'],
    ['switch a\n  when 1 then b\n  default:\n    c()', 'RW550 3:3', 'else'],
    ['class A\n  static x = 1', 'RW550 2:3', '@name'],
    ['if a\n  b\nelif c\n  d', 'RW551 3:1', 'else if'],
    ['for (let i = 0; i < 3; i++) { f(i) }', 'RW552 1:5', '[0...count]'],
    ['for (const x of y)\n  f x', 'RW553 1:5', 'for item in array'],
    ['for let x of y\n  f x', 'RW553 1:5', 'for item in array'],
    ['x = a ? b() : c', 'RW554 1:7', 'if a then b else c'],
    ['x = "#{a ? b.c : d}"', 'RW554 1:10', 'if a then b else c'],
    ['x = a\n  ? b\n  : c', 'RW554 2:3', 'if a then b else c'],
    ['x = if a ? f b : c', 'RW209 1:10\nRW554 1:10', 'if a then b else c'],
    ['a?.[0]', 'RW555 1:2', 'a?[index]'],
    ['a?.(1)', 'RW555 1:2', 'a?(arguments)'],
    ['x = `Hello, ${a}`', 'RW556 1:5', '#{value}'],
    ['f `Hello there`', 'RW556 1:3', 'double quotes'],
    ['x = a ? @b : c', 'RW209 1:7\nRW554 1:9', 'if a then b else c'],
    ['x = tag`a`', 'RW556 1:8', '#{value}'],
    ['export const a = 1, b = 2', 'RW557 1:19', 'a line of its own'],
    ['function* g()\n  yield 1', 'RW558 1:9', 'yield'],
    ['{ on, off } = e', 'RW561 1:3', 'on: otherName'],
    ['x = &1', 'RW562 1:5', 'Buffer'],
    ['f(*p)', 'RW562 1:3', 'Buffer'],
    ['x = ^"text"', 'RW562 1:5', 'Buffer.from'],
    ['x = {\n  ffi_type(a) b = -> c\n}', 'RW563 2:3', 'addon'],
    ['using public namespace a', 'RW564 1:7', 'pub'],
    ['class A\n  toJSON()\n    a: 1', 'RW565 2:3', 'toJSON: (parameters) ->'],
    ['class A\n  constructor(@a)', 'RW565 2:3', 'constructor: (parameters) ->'],
    ['fn point(x)\n  x: x', 'RW566 1:1', "write 'function'"],
    ['class A\n  get size: -> 1', 'RW221 2:3', 'get name()'],
    ['class A\n  *items()\n    yield 1', 'RW558 2:3', 'yield'],
    ['class A extends B\n  constructor(x)\n    this.x = x\n    super()', 'RW252 3:5', 'call super first'],
    ['if a\n\tb\n\tif c\n\t  d', 'RW571 4:2', 'only spaces or only tabs'],
  ])('%j', (source, expected, advice) => {
    const { found, diagnostics } = compileMain(source);
    expect(found).toBe(expected);
    expect(diagnostics[0].help).toContain(advice);
  });
});

describe('a mistake that is no habit is not blamed on one', () => {
  testDiagnostics([
    ['x = a // b +* c', 'RW201 1:13'],
    ['f = -> { a: 1, b c }', 'RW201 1:16'],
    ['x = `1 +`', 'RW253 1:5'],
    ['x = { a = 1 }', 'RW252 1:7'],
    ['x = * 2', 'RW201 1:5'],
    ['case = 2', 'RW215 1:1'],
    ['has = -> ->\nclass A\n  has(1)\n    a: 1', ''],
  ]);
});
