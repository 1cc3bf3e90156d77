import { dirname, join } from 'node:path';
import { attempt, codeOf, type Disk } from '../../host/disk.js';

export const TEMPORARY_NAME = /^\.rewc-(\d+)-\w+\.tmp$/;

/** Fills a temporary file, then renames it into place, so that nobody ever sees half a file. */
export class AtomicWriter {
  // Threads and containers may share a process id.
  private readonly temporaryName = `.rewc-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  private readonly made = new Set<string>();

  /** Temporary files are kept directly in `home`, where one listing finds what a killed process left. */
  constructor(
    private readonly home: string,
    private readonly disk: Disk,
  ) {}

  write(path: string, parts: Uint8Array[], executable = false): void {
    const bytes = parts.length === 1 ? parts[0] : Buffer.concat(parts);
    this.replace(path, (temporary) => this.disk.write(temporary, bytes, { mode: executable ? 0o777 : 0o666 }));
  }

  copy(path: string, source: string, mode: number): void {
    this.replace(path, (temporary) => this.disk.copy(source, temporary, mode));
  }

  /** Removes the temporary files of processes that have ended. */
  sweep(): void {
    try {
      for (const { name } of this.disk.list(this.home)) {
        const owner = TEMPORARY_NAME.exec(name)?.[1];
        if (owner && !isRunning(Number(owner))) this.disk.remove(join(this.home, name));
      }
    } catch {
      // There is no folder yet, or writing to it is about to fail with a message.
    }
  }

  private replace(path: string, fill: (temporary: string) => void, folder = this.home): void {
    const temporary = join(folder, this.temporaryName);
    this.makeFolder(dirname(path));
    try {
      fill(temporary);
      this.disk.rename(temporary, path);
    } catch (error) {
      attempt(() => this.disk.remove(temporary));
      const mayWorkNearer = ['EXDEV', 'EACCES', 'EROFS'].includes(codeOf(error) ?? '') && folder !== dirname(path);
      if (!mayWorkNearer) throw error;
      this.replace(path, fill, dirname(path));
    }
  }

  private makeFolder(folder: string): void {
    if (this.made.has(folder)) return;
    this.disk.makeFolder(folder);
    this.made.add(folder);
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
