import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { createProject, REWC, ROOT, run } from '../support/project.js';

/** A project that has this checkout as `rewc`, and the named packages, in its node_modules. */
export function createLinkedProject(files, packages = []) {
  const project = createProject(files);
  mkdirSync(project.path('node_modules/.bin'), { recursive: true });
  symlinkSync(REWC, project.path('node_modules/.bin/rewc'));
  symlinkSync(ROOT, project.path('node_modules/rewc'), 'junction');
  for (const name of packages) {
    symlinkSync(join(ROOT, 'node_modules', name), project.path(`node_modules/${name}`), 'junction');
  }
  return project;
}

export const eventually = (check, interval = 25) => vi.waitFor(check, { timeout: 40_000, interval });

/** Starts the command without waiting for it. `output` grows, and `ended` gives `{ status, signal }`. */
export function startRewc(project, args) {
  const child = spawn(process.execPath, [REWC, ...args], { cwd: project.root, env: project.env });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].on('data', (text) => (output[name] += text));
  const ended = new Promise((resolve) => child.on('close', (status, signal) => resolve({ status, signal })));
  onTestFinished(() => void child.kill());
  return { child, output, ended };
}

/** A linked project that is a copy of an example. */
export function copyExample(name, packages) {
  const project = createLinkedProject({}, packages);
  const filter = (path) => !['dist', 'node_modules'].includes(basename(path));
  cpSync(join(ROOT, 'examples', name), project.root, { recursive: true, filter });
  return project;
}

/** Runs npm in a project, with the user's own configuration, certificates and cache. */
export const npm = (project, args, options) =>
  run('npm', args, { cwd: project.root, env: { ...process.env, ...project.env, HOME: process.env.HOME }, ...options });
