import { spawn } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { createProject, REWC, ROOT } from '../support/project.js';

/** A project that has this checkout as `rewc`, and the named packages, in its node_modules. */
export function createLinkedProject(files, packages = []) {
  const project = createProject(files);
  mkdirSync(project.path('node_modules'), { recursive: true });
  symlinkSync(ROOT, project.path('node_modules/rewc'), 'junction');
  for (const name of packages) {
    symlinkSync(join(ROOT, 'node_modules', name), project.path(`node_modules/${name}`), 'junction');
  }
  return project;
}

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 25 });

/** Starts the command without waiting for it. `output` grows, and `ended` gives `{ status, signal }`. */
export function startRewc(project, args) {
  const child = spawn(process.execPath, [REWC, ...args], { cwd: project.root, env: project.env });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].on('data', (text) => (output[name] += text));
  const ended = new Promise((resolve) => child.on('close', (status, signal) => resolve({ status, signal })));
  onTestFinished(() => void child.kill());
  return { child, output, ended };
}
