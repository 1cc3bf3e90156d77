import { spawn, type ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf } from '../build/problems.js';
import { HAS_GROUPS, isGroupRunning, signalGroup } from './process-group.js';
import { stderr } from './terminal.js';

/** How long a command has to end by itself before it is killed. */
const GRACE_MS = 2000;

/** Keeps at most one run of a shell command alive. */
export class Restarter {
  private child: ChildProcess | undefined;
  private queue = Promise.resolve();
  private isDue = false;
  private closed = false;

  constructor(private readonly command: string) {
    process.on('exit', () => this.child?.pid && signalGroup(this.child.pid, 'SIGKILL'));
  }

  restart(): void {
    if (this.isDue) return;
    this.isDue = true;
    this.queue = this.queue.then(async () => {
      await this.stop();
      this.isDue = false;
      if (!this.closed) this.start();
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.queue;
    await this.stop();
  }

  private start(): void {
    // In a group of its own, so that stopping it also stops what the shell started.
    const child = spawn(this.command, { shell: true, stdio: 'inherit', detached: HAS_GROUPS });
    this.child = child;
    child.on('error', (error) => stderr.write(`rewc: cannot run \`${this.command}\`: ${reasonOf(error)}\n`));
    child.on('exit', (status, signal) => {
      if (this.child !== child) return;
      if (status !== 0) stderr.write(`rewc: \`${this.command}\` ended with ${signal ?? `status ${status}`}\n`);
      // The id of a group that has ended may be given to another.
      if (!child.pid || !isGroupRunning(child.pid)) this.child = undefined;
    });
  }

  /** Waits for the whole group, so that the next run finds its port free. */
  private async stop(): Promise<void> {
    const pid = this.child?.pid;
    this.child = undefined;
    if (!pid) return;
    const deadline = Date.now() + GRACE_MS;
    signalGroup(pid, 'SIGTERM');
    while (isGroupRunning(pid) && Date.now() < deadline) await sleep(5);
    if (Date.now() >= deadline) signalGroup(pid, 'SIGKILL');
  }
}
