// A program must do under the stepper what it does under the engine.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readExamples } from '../../scripts/doc-examples.js';
import { createProject, ROOT } from '../support/project.js';

const DRIVER = `
  import { readFileSync } from 'node:fs';
  import { createStepper } from '${pathToFileURL(join(ROOT, 'dist/step.js'))}';
  const filename = 'src/main.coffee';
  const stepper = createStepper(readFileSync(filename, 'utf8'), { filename });
  while ((await stepper[process.env.MOVE]()) === 'paused') stepper.getStack();
`;

function createSteppedProject(files) {
  const project = createProject({ 'package.json': '{}', 'driver.mjs': DRIVER, ...files });
  mkdirSync(project.path('node_modules'), { recursive: true });
  symlinkSync(ROOT, project.path('node_modules/rewc'));
  return { ...project, drive: (MOVE) => project.node(['driver.mjs'], { env: { MOVE } }) };
}

test.each(['commonjs', 'module'])('the whole language, in a package of the type %s', async (type) => {
  const source = readFileSync(join(ROOT, 'fixtures/stepping/language.coffee'), 'utf8');
  const project = createSteppedProject({ 'package.json': JSON.stringify({ type }), 'src/main.coffee': source });
  const native = await project.rewc(['run', 'src/main.coffee']);
  expect(native).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('timer\n') });
  expect(await project.drive('continue')).toEqual(native);
});

test.each(readExamples().filter(({ output }) => output !== undefined))(
  'the example at $name, line by line',
  async ({ source, files, output }) => {
    const placed = Object.entries(files).map(([name, text]) => [
      name.startsWith('/') ? name.slice(1) : `src/${name}`,
      text,
    ]);
    const project = createSteppedProject({ ...Object.fromEntries(placed), 'src/main.coffee': source });
    const { stdout, stderr } = await project.drive('step');
    expect(stdout.trimEnd(), stderr).toBe(output.trimEnd());
  },
);
