// Each program in fixtures/opt-ins/runs says what it prints, in comments that start with `#=>`.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILDS } from '../support/builds.js';
import { createProject, ROOT } from '../support/project.js';

const FOLDER = join(ROOT, 'fixtures/opt-ins/runs');
const programs = readdirSync(FOLDER).map((file) => [file, readFileSync(join(FOLDER, file), 'utf8')]);

test.for(BUILDS)('the programs print what they say as $format from $backend', async ({ type, backend }) => {
  const project = createProject({
    'package.json': JSON.stringify({ type }),
    ...Object.fromEntries(programs.map(([file, source]) => [`src/${file}`, source])),
  });
  const build = await project.rewc(['build', '--backend', backend]);
  expect(build.stderr).not.toMatch(/error|warning/);
  expect(build.status).toBe(0);
  for (const [file, source] of programs) {
    const { stdout, stderr } = await project.node([`dist/${file.replace('.coffee', '.js')}`]);
    const expected = Array.from(source.matchAll(/#=> (.*\n)/g), ([, line]) => line).join('');
    expect.soft(stderr + stdout, file).toBe(expected);
  }
});
