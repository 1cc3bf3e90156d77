// Windows has no signals, so `--exec` stops its command with taskkill. A script stands in for that here.
import { chmodSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isRunning } from '../../src/build/output/atomic-writer.js';
import { eventually } from '../build/support.js';
import { createProject } from '../support/project.js';

async function on(platform, action) {
  const real = process.platform;
  Object.defineProperty(process, 'platform', { value: platform });
  return action().finally(() => Object.defineProperty(process, 'platform', { value: real }));
}

test.each(['linux', 'win32'])(
  'on %s, a command is asked to end, and is killed only if it will not',
  async (platform) => {
    const project = createProject({
      'bin/taskkill': '#!/bin/sh\nif [ "$4" = /f ]; then kill -KILL "$2"; else kill -TERM "$2"; fi',
      'stubborn.cjs': `const note = (text) => require('fs').appendFileSync('log', text + '\\n');
      process.on('SIGTERM', () => setTimeout(note, 100, 'tidied'));
      setTimeout(note, 60_000, 'survived');
      note(process.pid);`,
      log: '',
    });
    chmodSync(project.path('bin/taskkill'), 0o755);
    vi.stubEnv('PATH', `${project.path('bin')}:${process.env.PATH}`);
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.resetModules();
    const { Restarter } = await on(platform, () => import('../../src/cli/restarter.js'));

    const restarter = new Restarter(`cd '${project.root}' && exec '${process.execPath}' stubborn.cjs`);
    restarter.restart();
    await eventually(() => project.read('log')).toMatch(/\n/);
    const pid = Number(project.read('log'));
    await on(platform, () => restarter.close());
    expect(project.read('log')).toBe(`${pid}\ntidied\n`);
    await eventually(() => isRunning(pid)).toBe(false);
  },
);
