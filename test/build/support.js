import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { REWC } from '../support/project.js';

export const RECORD = '.rewc/outputs.json';
export const BROKEN = 'x = (1 +\n';
export const WARNS = 'a = b = c = 1\nx = a ? b : c\n';

/** Every file under a folder, by its relative path, with its text. */
export function snapshot(folder) {
  if (!existsSync(folder)) return {};
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.sort().map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

export const outputsOf = (project, folder = 'dist') =>
  Object.keys(snapshot(project.path(folder))).filter((name) => !name.startsWith('.rewc/'));

export const modeOf = (project, name) => statSync(project.path(name)).mode & 0o777;

/** Runs a build that must succeed, and gives how many of its files were compiled and how many were cached. */
export async function build(project, ...args) {
  const { status, stdout, stderr } = await project.rewc(['build', ...args]);
  expect(status, stderr).toBe(0);
  const cached = Number(/(\d+) cached/.exec(stdout)?.[1] ?? 0);
  return { compiled: Number(/Built (\d+) file/.exec(stdout)[1]) - cached, cached, stdout, stderr };
}

/** Runs a command that must end with status 1 and no stack trace, and gives its diagnostics. */
export async function refusal(project, ...args) {
  const { status, stderr } = await project.rewc(args);
  expect(status, stderr).toBe(1);
  expect(stderr).not.toMatch(/^\s+at /m);
  return stderr;
}

export const stdoutOf = async (project, file) => (await project.node([file])).stdout;

export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 20 });

/** Starts the command and leaves it running until the test ends. */
export function start(project, args) {
  const child = spawn(process.execPath, [REWC, ...args], { cwd: project.root, env: project.env });
  const running = { child, output: '', ended: once(child, 'close') };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (running.output += text));
  onTestFinished(async () => {
    child.kill();
    await running.ended;
  });
  return running;
}

export async function startWatching(project, args = ['watch']) {
  const running = start(project, args);
  await eventually(() => running.output).toContain('Watching');
  return running;
}

export const manyFiles = (count, body = (index) => `module.exports = -> ${index}\n`) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`src/d${index % 7}/f${index}.coffee`, body(index)]));
