import { describe, expect, it } from 'vitest';
import { compile } from '../../dist/index.js';

const problemsIn = (source) =>
  compile(`using MARKUP\n${source}`, { format: 'cjs' }).diagnostics.map(
    ({ severity, code, line, column }) => `${line}:${column} ${severity} ${code}`,
  );

describe('markup diagnostics', () => {
  it.each([
    ["-> br 'x'", '2:4 error RW701'],
    ["-> div -> img src: 'a', -> b 'x'", '2:11 error RW701'],
    ["-> tag 'my card'", '2:8 error RW702'],
    ['-> doctype 6', '2:12 error RW703'],
    [`-> p "see #{yield -> a 'this'}"`, '2:13 error RW704'],
    ["-> li a href: '/', 'home'", '2:7 warning RW705'],
    [`-> p "see #{b 'this'}"`, '2:13 warning RW705'],
    ['(user) -> coffeescript -> alert user', '2:33 warning RW706'],
  ])('reports %s', (source, problem) => {
    expect(problemsIn(source)).toEqual([problem]);
  });

  it.each([
    "-> br '.clear', {}, null",
    "-> yield -> p 'a page of many'",
    "(br) -> br 'mine'",
    "-> p capture -> b 'x'",
    '(user) -> coffeescript -> (user) -> alert user',
  ])('accepts %s', (source) => {
    expect(problemsIn(source)).toEqual([]);
  });

  it('leaves a file without the directive alone', () => {
    expect(compile("div 'x'", { format: 'cjs', bare: true }).code.trim()).toBe("div('x');");
  });
});
