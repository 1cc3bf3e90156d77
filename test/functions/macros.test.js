import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { compileMain, testDiagnostics } from './support.js';

const IMPORT = "import '#std.types'\n";
const MARKER = "@{rew::types::macro, 'compile'}\n";
const USE = 'function f(a)\n  a\n';

/** The macro's name is at 3:10 and, with a body of one line, its use at 5:3. */
const program = (body, args = '') => `${IMPORT}${MARKER}function Made(name, fn)\n  ${body}\n@{Made${args}}\n${USE}`;
const library = (body) => `${IMPORT}${MARKER}export function Made(name, fn)\n  ${body}\n`;
const IMPORTER = `import { Made } from './made'\n@{Made}\n${USE}`;

describe('annotations', () => {
  testDiagnostics([
    [`@{A}\n@{B}\n${USE}`, 'RW223 2:1'],
    ['@{A}\nf = -> 1', 'RW222 1:1'],
    ['@{A}\nclass B', 'RW222 1:1'],
    ['@{A}', 'RW222 1:1'],
    [`@{}\n${USE}`, 'RW222 1:1'],
    [`@{A, await b}\n${USE}`, 'RW512 1:6'],
    [`@{A, -> await b}\n${USE}`, ''],
    [`@{rew::types::macro}\n${USE}`, 'RW510 1:3'],
    [`import '#std'\n@{rew::types::macro}\n${USE}`, ''],
    [`${IMPORT}@{rew::types::macro, 'run'}\n${USE}`, 'RW511 2:22'],
    [`${IMPORT}${MARKER}function A::m()\n  1`, 'RW511 3:1'],
  ]);
});

describe('a compile-time macro that fails is reported at its use, with a note at the macro', () => {
  test.each([
    ["throw new RangeError 'no'", 'RW522', 'threw RangeError: no'],
    ['throw Object.create null', 'RW522', 'threw an object'],
    ["require 'fs'", 'RW522', 'require is not defined'],
    ['process.pid', 'RW522', 'process is not defined'],
    ['loop name', 'RW523', '2 seconds'],
    ['"->\\n  @{Made}\\n  function g()\\n    1"', 'RW523', '32 levels'],
    ['fn', 'RW524', 'returned an object'],
    ['await name', 'RW524', 'returned an object'],
    ['return', 'RW524', 'returned undefined'],
    ["'42'", 'RW524', 'returned "42"'],
    ["''", 'RW524', 'returned ""'],
    ["'a = 1\\n-> a'", 'RW524', '2 statements'],
    ["'->\\n  1 +* 2'", 'RW525', 'line 2 of that source is: 1 +* 2'],
    ["'-> continue'", 'RW250', 'only in a loop'],
    ["'->\\n  a := 1\\n  a = 2'", 'RW501', 'constant'],
  ])('%s', (body, code, words) => {
    const { found, diagnostics } = compileMain(program(body));
    expect(found).toMatch(new RegExp(`^${code} 5:3 .*3:10$`));
    expect(`${diagnostics[0].message} ${diagnostics[0].help}`).toContain(words);
  });

  test('in another file', () => {
    const files = { 'made.coffee': library("throw 'no'") };
    expect(compileMain(IMPORTER, { files }).found).toBe('RW522 2:3 made.coffee:3:17');
  });

  testDiagnostics([
    [program("'-> 1'", ', 1, [b]'), 'RW521 5:12 3:10'],
    [program("'-> 1'", ', "#{1}"'), 'RW521 5:9 3:10'],
    [`${program("'-> 1'")}g = Made`, 'RW526 8:5'],
    [`${program('a := 1; a = 2')}@{Made}\nfunction g()\n  1`, 'RW501 4:11 4:3'],
  ]);

  test('when compile-time code is forbidden', () => {
    expect(compileMain(program('loop name'), { compileTimeCode: false }).found).toBe('RW520 5:3 3:10');
  });
});

describe('a compile-time macro', () => {
  test.each(['cjs', 'esm'])('leaves nothing in %s output, not even its comments', (format) => {
    const source = `${IMPORT}# About Made.\n${MARKER}export function Made(name, fn)\n  # Inside Made.\n  '-> 1'\n@{Made}\n${USE}`;
    const { code, found } = compileMain(source, { format });
    expect(found).toBe('');
    expect(code).toContain('function f()');
    expect(code).not.toMatch(/Made|require|import/);
  });

  test('from another file is a dependency, and is not loaded by the output', () => {
    const { code, dependencies } = compileMain(IMPORTER, { files: { 'made.coffee': library("'-> 1'") } });
    expect(dependencies).toContain('made.coffee');
    expect(code).not.toMatch(/made/i);
  });

  test('is not sought forever in a cycle of re-exports', () => {
    const files = { 'made.coffee': "export * from './other'", 'other.coffee': "export * from './made'" };
    expect(compileMain(IMPORTER, { files }).found).toBe('');
  });

  test('that changes has its users built again', async () => {
    const project = createProject({ 'src/main.coffee': `${IMPORTER}print f()` });
    for (const word of ['first', 'second']) {
      project.write({ 'src/made.coffee': library(`'-> "${word}"'`) });
      expect((await project.rewc(['build'])).stderr).not.toContain('error');
      expect((await project.node(['dist/main.js'])).stdout).toBe(`${word}\n`);
    }
  });
});

test("a stack trace through a macro has the function's name and line", async () => {
  const source = "Same = (name, fn) -> -> fn()\n@{Same}\nfunction fail()\n  throw new Error 'no'\nfail()";
  const project = createProject({ 'src/main.coffee': source });
  await project.rewc(['build']);
  const { stderr } = await project.node(['--enable-source-maps', 'dist/main.js']);
  expect(stderr).toMatch(/at fail \(.*main\.coffee:4:/);
});
