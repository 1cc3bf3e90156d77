import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { createLinkedProject } from '../integrations/support.js';
import { createProject, ROOT } from '../support/project.js';

export const PACKAGES = { 1: 'coffee-script', 2: 'coffeescript' };

function withCommands(project, name) {
  const command = (file) => (args, options) =>
    project.node([project.path(`node_modules/${name}/bin/${file}`), ...args], options);
  return { ...project, coffee: command('coffee'), cake: command('cake') };
}

/** A project that has run `rewc init --replace-coffee`, with the link that an install would make. */
export async function createSwitched(files, { major = 2, packages, manifest } = {}) {
  const name = PACKAGES[major];
  const devDependencies = { rewc: '*', [name]: `^${major}.7.0` };
  const project = createLinkedProject(
    { 'package.json': JSON.stringify({ devDependencies, ...manifest }), ...files },
    packages,
  );
  expect((await project.rewc(['init', '--replace-coffee'])).stderr).toBe('');
  symlinkSync(project.path(`.rewc-coffee/${name}`), project.path(`node_modules/${name}`), 'junction');
  return withCommands(project, name);
}

/** The same project with the package that defines the right answer. */
export function createOriginal(files, { major = 2, manifest } = {}) {
  const name = PACKAGES[major];
  const project = createProject({ 'package.json': JSON.stringify({ ...manifest }), ...files });
  mkdirSync(project.path('node_modules'), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules', name), project.path(`node_modules/${name}`), 'junction');
  return withCommands(project, name);
}

/** Does the same in both, expects the same result but for their folders, and gives it. */
export async function expectSame(files, action, options) {
  const projects = [await createSwitched(files, options), createOriginal(files, options)];
  const [ours, theirs] = await Promise.all(
    projects.map(async (project) => JSON.parse(JSON.stringify(await action(project)).replaceAll(project.root, '~'))),
  );
  expect(ours).toEqual(theirs);
  return ours;
}

export const filesOf = ({ root }, folder = '.') =>
  readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && name !== '.rewc-coffee')
    .flatMap((entry) => (entry.isDirectory() ? filesOf({ root }, join(folder, entry.name)) : join(folder, entry.name)));
