import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProject, ROOT } from '../support/project.js';

const read = (name) => readFileSync(join(ROOT, 'fixtures/opt-ins/decorators', name), 'utf8');

test("decorators run in TypeScript's order and get its context objects", async () => {
  const compilerOptions = { target: 'es2022', module: 'commonjs' };
  const project = createProject({
    'src/classes.coffee': read('classes.coffee'),
    'src/trace.cjs': read('trace.cjs'),
    'src/expected.cjs': ts.transpileModule(read('classes.ts'), { compilerOptions }).outputText,
  });
  expect(await project.rewc(['build'])).toMatchObject({ status: 0 });
  for (const flags of [[], ['--metadata']]) {
    const expected = await project.node(['dist/expected.cjs', ...flags]);
    expect(expected).toMatchObject({ status: 0, stdout: expect.stringContaining('apply field inner') });
    const { stdout, stderr } = await project.node(['dist/classes.js', ...flags]);
    expect(stderr + stdout).toBe(expected.stdout);
  }
});
