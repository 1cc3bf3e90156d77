import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

test('expand keeps layout, comments and line numbers, and prints declarators as calls', async () => {
  const project = createProject({
    'main.coffee': `# Prices
#declare key "=cost*" = toCents;
do ->
  #declare key "VAT" = \${
  #  return '0.2'
  #};
  rate   =   VAT   # stays

  cost(rate) tea=2.5 # beside
  cost tip
  cost(0) total = sum tea, tip
`,
  });
  expect(await project.rewc(['expand', 'main.coffee'])).toMatchObject({
    status: 0,
    stderr: '',
    stdout: `# Prices

do ->



  rate   =   0.2   # stays

  tea = toCents(2.5, rate) # beside
  tip = toCents()
  total = toCents((sum tea, tip), 0)
`,
  });
});

test('-D wins over headers, a declaration over both, and included files get them too', async () => {
  const project = createProject({
    'rewc.yaml': 'headers: [shared.h.coffee]\n',
    'shared.h.coffee': '#alias* A = 1\n#alias* B = 1\n#alias* C = 1\n#alias D = 1\n',
    'src/part.coffee': 'console.log A, B, C\n',
    'src/main.coffee': '#alias C = 3\n#include ./part\nconsole.log A, B, C, typeof D\n',
  });
  const flags = ['-D', 'B=2', '-D', "C='two'"];
  const expanded = await project.rewc(['expand', 'src/main.coffee', ...flags]);
  expect(expanded.stdout).toBe("\nconsole.log 1, 2, 'two'\nconsole.log 1, 2, 3, typeof D\n");
  expect((await project.rewc(['build', ...flags])).stderr).not.toContain('error');
  expect((await project.node(['dist/main.js'])).stdout).toBe('1 2 two\n1 2 3 undefined\n');
});

test('expand shows text that does not parse, which is when it is needed most', async () => {
  const result = await createProject().rewc(['expand', '-'], { input: '#alias open = (\nf open 1\n' });
  expect(result).toMatchObject({ status: 0, stdout: '\nf ( 1\n' });
});

test.each([
  ['main.coffee', 'main.coffee:1:10: error RW310'],
  ['absent.coffee', 'cannot read absent.coffee'],
])('expand %s fails and prints no source', async (file, message) => {
  const result = await createProject({ 'main.coffee': '#include ./absent\nx = 1\n' }).rewc(['expand', file]);
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});

test('a stack trace names the included file, and the use of a replacement', async () => {
  const project = createProject({
    'part.coffee': '#alias FAIL = throw new Error "no"\n\nfail = ->\n  FAIL\n',
    'src/main.coffee': 'do ->\n  #include ../part.coffee\n  fail()\n',
  });
  await project.rewc(['build']);
  const { stderr } = await project.node(['--enable-source-maps', 'dist/main.js']);
  expect(stderr).toMatch(/at .*part\.coffee:4:3\)?\n\s+at .*main\.coffee:3:\d+/);
});
