// Real folders and real processes for tests. `npm test` builds dist/ first.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const REWC = join(ROOT, 'bin/rewc.cjs');

/** Stands for a file's content, to make it a symbolic link. */
export const link = (linkTo) => ({ linkTo });

/** Makes a folder that holds `files` and is removed when the test ends. */
export function createProject(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'rewc-test-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name) => join(root, name);
  const env = { ...process.env, NO_COLOR: '1', HOME: path('home'), REWC_APPS: path('apps'), GITHUB_ACTIONS: undefined };
  // Reading these certificates would triple the time that each process takes to start.
  delete env.NODE_EXTRA_CA_CERTS;

  const project = {
    root,
    path,
    env,
    read: (name) => readFileSync(path(name), 'utf8'),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(dirname(path(name)), { recursive: true });
        if (content.linkTo) symlinkSync(content.linkTo, path(name));
        else writeFileSync(path(name), content);
      }
    },
    node: (args, options = {}) =>
      run(process.execPath, args, { cwd: root, ...options, env: { ...env, ...options.env } }),
    rewc: (args, options) => project.node([REWC, ...args], options),
  };
  project.write(files);
  return project;
}

/** Runs a command to its end, and gives `{ status, signal, stdout, stderr }`. */
export function run(command, args, { input = '', ...options } = {}) {
  const child = spawn(command, args, { timeout: 100_000, ...options });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  child.stdin.on('error', () => {}).end(input);
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => resolve({ status, signal, ...output }));
  });
}
