import { expect, test } from 'vitest';
import { copyExample, npm } from './support.js';

test('the command-line app runs from source and when built', async () => {
  const project = copyExample('cli-app');
  expect((await project.rewc(['run', '.', '5'])).stdout).toBe('5 cents is 5.\nThere are 4 ways to pay it.\n');
  expect(await project.rewc(['build'])).toMatchObject({ status: 0, stderr: '' });
  expect((await project.node(['dist/main.js', '100'])).stdout).toBe(
    '100 cents is 50 + 50.\nThere are 4562 ways to pay it.\n',
  );
  expect(await project.node(['dist/main.js', 'many'])).toMatchObject({ status: 2, stdout: '' });
});

test('JavaScript calls the library', async () => {
  const { stdout, stderr } = await npm(copyExample('library'), ['start']);
  expect(stdout, stderr).toContain('9330 seconds is 2h 35m 30s.\n');
});

test('the typed app checks and runs, and a wrong type stops it', async () => {
  const project = copyExample('typed-app', ['typescript-7']);
  expect((await npm(project, ['start'])).stdout).toContain('Ely has 1 book on the shelf, of 310 pages.\n');
  expect(project.read('dist/library.d.ts')).toContain('onShelf(): Book[];');
  project.write({ 'src/main.coffee': project.read('src/main.coffee').replace('310', "'310'") });
  expect((await npm(project, ['start'])).stderr).toContain('src/main.coffee:7:21: error TS2345');
});

test("vitest runs the page's test, and names the source line of a failure", async () => {
  const project = copyExample('vite-page', ['vitest']);
  project.write({
    'test/failing.test.coffee': "import { test } from 'vitest'\n\n\n\ntest 'fails', -> throw new Error 'on purpose'",
  });
  const { stdout, stderr } = await project.node(['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1']);
  expect(stdout).toMatch(/Tests +1 failed \| 1 passed/);
  expect(stderr).toMatch(/on purpose\n.*test\/failing\.test\.coffee:5:/);
});
