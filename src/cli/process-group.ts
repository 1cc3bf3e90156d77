import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

export const HAS_GROUPS = process.platform !== 'win32';

/** Signals a process and all that it started, and tells whether any of them was there. */
export function signalGroup(pid: number, signal: NodeJS.Signals | 0): boolean {
  // Windows has no signals. Without /f, taskkill asks the programs to end.
  if (!HAS_GROUPS && signal !== 0)
    return spawnSync('taskkill', ['/pid', String(pid), '/t', ...(signal === 'SIGKILL' ? ['/f'] : [])]).status === 0;
  try {
    return process.kill(HAS_GROUPS ? -pid : pid, signal);
  } catch {
    return false;
  }
}

/** An orphan that has ended still takes signals until it is reaped, which in a container is late or never. */
export function isGroupRunning(pid: number): boolean {
  if (!signalGroup(pid, 0)) return false;
  if (process.platform !== 'linux') return true;
  try {
    return readdirSync('/proc').some((name) => /^\d+$/.test(name) && runsInGroup(name, pid));
  } catch {
    return true;
  }
}

function runsInGroup(member: string, group: number): boolean {
  try {
    const stat = readFileSync(`/proc/${member}/stat`, 'latin1');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    // Its ports stay open until its last thread has ended.
    const [state, processGroup, threads] = [fields[0], Number(fields[2]), Number(fields[17])];
    return processGroup === group && (state !== 'Z' || threads > 1);
  } catch {
    return false;
  }
}
