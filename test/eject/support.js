import { expect } from 'vitest';
import { createProject } from '../support/project.js';

export const squeezed = (code) => code.replace(/\s+/g, ' ').trim();

/** Ejects `src` to `out`, which must succeed, and gives what the command printed. */
export async function eject(project, ...flags) {
  const { status, stdout, stderr } = await project.rewc(['eject', 'src', '-o', 'out', ...flags]);
  expect(status, stderr).toBe(0);
  return stdout;
}

/** Ejects many programs in one run, and gives each one's code by its name. */
export async function ejectEach(sources, ...flags) {
  const files = Object.entries(sources).map(([name, source]) => [`src/${name}.coffee`, source]);
  const project = createProject(Object.fromEntries(files));
  const stdout = await eject(project, '--no-std', '--all-notes', ...flags);
  return { project, stdout, codeOf: (name) => project.read(`out/${name}.js`) };
}
