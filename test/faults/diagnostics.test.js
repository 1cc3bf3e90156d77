import { statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compileMain, testDiagnostics } from '../functions/support.js';
import { createProject } from '../support/project.js';

describe('what JavaScript would refuse is an error on its line', () => {
  test.each([
    'x = “a”',
    'x = ‘a’',
    'x = /(/',
    'x = /a/gg',
    'x = /[b-a]/',
    'x = /(?<a>.)(?<a>.)/',
    'x = ///#{a}///zz',
    '[a, 1] = b',
    '{ a: 1 } = b',
    '[a + b] = c',
    '({ a: f() }) -> 1',
    'for [1] in a then b',
    'export first = 2',
    'export { first }',
    'export { missing }',
    'for a in b then -> break',
    'for a in b then do -> continue',
    'switch a\n  when 1 then continue',
    'x = { __proto__: 1, __proto__: 2 }',
    '(a = await 1) -> a',
    'class A then m: -> delete x',
    'x = `1 +`',
  ])('%j', (fault) => {
    const source = `export first = 1\n${fault}`;
    for (const format of ['cjs', 'esm']) {
      const { code, diagnostics } = compileMain(source, { format });
      expect(diagnostics).toMatchObject([{ severity: 'error', line: source.split('\n').length }]);
      expect(code).toBe('');
    }
  });
});

describe('traps get a warning', () => {
  testDiagnostics([
    ['f = ->\n    a\n  b', 'RW206 3:3'],
    ['x = a ? b : c', 'RW209 1:7'],
    ["x = a > 1 ? 'b' : 'c'", 'RW209 1:11'],
    ['x = a ? 1 + 2 : 3', 'RW209 1:7'],
    ['x = a ? [1] : 2', 'RW209 1:7'],
    ['x = a ? f b : c', 'RW209 1:7'],
    ['x = a ? b: c', ''],
    ['@#x = 1', 'RW208 1:1'],
    ['@ # x', ''],
  ]);
});

test.each(['', 'a = 1\n'])('a doc comment stays on its function, after %j', (before) => {
  for (const format of ['cjs', 'esm']) {
    expect(compileMain(`${before}###* Adds. ###\nadd = -> 1`, { format }).code).toMatch(/\/\*\* Adds\. \*\/\s*add =/);
  }
});

test.each(['commonjs', 'module'])('a #! line stays first and makes the file executable, as %s', async (type) => {
  const project = createProject({
    'package.json': JSON.stringify({ type }),
    'src/tool.coffee': "#!/usr/bin/env coffee\nprint 'ran'",
  });
  await project.rewc(['build']);
  expect(project.read('dist/tool.js')).toMatch(/^#!\/usr\/bin\/env node\n/);
  expect(statSync(project.path('dist/tool.js')).mode & 0o100).not.toBe(0);
  expect((await project.node(['dist/tool.js'])).stdout).toBe('ran\n');
});

test('a block comment after `?` does not make a call of the parameters', () => {
  const codeOf = (source) => compileMain(source).code.replace('/* c */ ', '');
  expect(codeOf('f? ### c ### (k) -> k')).toBe(codeOf('f? (k) -> k'));
});
