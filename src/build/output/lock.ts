import { hostname } from 'node:os';
import { attempt, codeOf, pause, type Disk } from '../../host/disk.js';
import { isRunning } from './atomic-writer.js';

const RETRY_MS = 5;
/** The holder renews its lock as it works, so one that is this old was left behind, perhaps by another machine. */
const ABANDONED_MS = 10_000;
const RENEW_MS = 1000;

/** Keeps other builds out of an output folder while one changes it. */
export class Lock {
  private readonly holder = `${process.pid} ${hostname()}`;
  private renewed = 0;

  constructor(
    private readonly path: string,
    private readonly disk: Disk,
  ) {}

  /** Waits for its turn. In a folder that cannot be written it goes without, and the first write tells why. */
  take(prepare: () => void): void {
    for (;;) {
      try {
        prepare();
        this.disk.write(this.path, this.holder, { flag: 'wx' });
        this.renewed = Date.now();
        return;
      } catch (error) {
        // The last holder removes the lock's folder if nothing else is in it.
        const { syscall } = error as NodeJS.ErrnoException;
        if (syscall !== 'open' || (codeOf(error) !== 'EEXIST' && codeOf(error) !== 'ENOENT')) return;
      }
      if (!this.isAbandoned()) pause(RETRY_MS);
      else if (!attempt(() => (this.disk.remove(this.path), true))) return;
    }
  }

  renew(): void {
    if (this.renewed === 0 || Date.now() - this.renewed < RENEW_MS) return;
    attempt(() => this.disk.write(this.path, this.holder));
    this.renewed = Date.now();
  }

  release(): void {
    if (this.renewed > 0) attempt(() => this.disk.remove(this.path));
    this.renewed = 0;
  }

  private isAbandoned(): boolean {
    const { disk, path } = this;
    const [pid, machine] = attempt(() => String(disk.read(path)).split(' ')) ?? [];
    // Another build may have taken the lock while we asked about the last holder.
    if (machine === hostname() && !isRunning(Number(pid)))
      return attempt(() => String(disk.read(path))) === `${pid} ${machine}`;
    const held = disk.statLink(path);
    return held !== undefined && Math.abs(Date.now() - held.mtimeMs) > ABANDONED_MS;
  }
}
