import { join } from 'node:path';
import { createProject, link, ROOT } from '../support/project.js';

export const TSC = join(ROOT, 'node_modules/typescript-7/bin/tsc');

export const TYPED = 'using TYPES\n';
export const WRONG = `${TYPED}name: string := 1\n`;

export const createTyped = (files) =>
  createProject({
    'package.json': '{}',
    'node_modules/typescript-7': link(join(ROOT, 'node_modules/typescript-7')),
    ...files,
  });

/** Gives the status of `rewc check --types`, and each diagnostic as `file:line:column code`. */
export async function check(project, ...flags) {
  const { status, stdout } = await project.rewc(['check', '--types', '--diagnostics', 'json', ...flags]);
  const all = stdout.split('\n').flatMap((line) => (line ? JSON.parse(line) : []));
  const places = all.map(({ file, line, column, code }) => `${file.split('/').at(-1)}:${line}:${column} ${code}`);
  return { status, places, all };
}
