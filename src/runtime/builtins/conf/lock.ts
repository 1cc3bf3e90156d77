import * as fs from 'node:fs';
import { dirname } from 'node:path';

const RETRY_MS = 2;

/** A change takes milliseconds, so a lock that is older than this was left by a process that died. */
const ABANDONED_MS = 5000;

function tryLock(lock: string): boolean {
  try {
    fs.writeFileSync(lock, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  const held = fs.statSync(lock, { throwIfNoEntry: false });
  if (held && Math.abs(Date.now() - held.mtimeMs) > ABANDONED_MS) fs.rmSync(lock, { force: true });
  return false;
}

/** Runs `change` while no other process or thread changes the file at `path`. */
export function whileLocked<Result>(path: string, change: () => Result): Result {
  const lock = `${path}.lock`;
  fs.mkdirSync(dirname(path), { recursive: true });
  while (!tryLock(lock)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
  try {
    return change();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}
