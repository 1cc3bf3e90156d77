// These tests install packages from the registry.
import { expect } from 'vitest';
import { run } from '../support/project.js';

/** Gives a function that runs a command in a folder, expects it to succeed, and gives what it printed. */
export function shellIn(cwd, more = {}) {
  const env = { ...process.env, NO_COLOR: '1', npm_config_audit: 'false', npm_config_fund: 'false', ...more };
  const attempt = (command, ...args) => run(command, args, { cwd, env, timeout: 170_000 });
  async function shell(...line) {
    const { status, stdout, stderr } = await attempt(...line);
    expect(status, `${line.join(' ')}\n${stdout}${stderr}`).toBe(0);
    return stdout + stderr;
  }
  return Object.assign(shell, { attempt });
}
