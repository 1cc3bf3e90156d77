import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { isGroupRunning, signalGroup } from '../../src/cli/process-group.js';
import { eventually } from './support.js';

test.runIf(process.platform === 'linux')('a group has ended although nothing reaps it', async () => {
  // The shell becomes `sleep`, which never waits for the child that it had.
  const parent = spawn('sh', ['-c', `setsid sh -c 'echo $$; exec sleep 60' & exec sleep 60`]);
  onTestFinished(() => void parent.kill());
  const group = Number(await once(parent.stdout, 'data'));
  expect(isGroupRunning(group)).toBe(true);
  signalGroup(group, 'SIGTERM');
  await eventually(() => isGroupRunning(group)).toBe(false);
  expect(signalGroup(group, 0)).toBe(true);
});
