import { statSync, type Stats } from 'node:fs';
import { digestFile } from './digest.js';

export interface FileState {
  digest: string;
  /** The permission bits. */
  mode: number;
}

const BUFFER_BYTES = 1 << 18;

/**
 * Whether any later change must move the file's time. Clocks tick coarsely, and a file system that keeps no fractions
 * of a millisecond may round by as much as two seconds.
 */
const isSettled = ({ ctimeMs }: Stats): boolean => Date.now() - ctimeMs > (Number.isInteger(ctimeMs) ? 2000 : 50);

const isSameFile = (a: Stats, b: Stats): boolean =>
  a.ctimeMs === b.ctimeMs && a.mtimeMs === b.mtimeMs && a.size === b.size && a.ino === b.ino;

/** Digests of files' content. A watcher's later builds read only the files whose change time has moved. */
export class FileDigests {
  private current = new Map<string, { stats: Stats; state: FileState }>();
  private previous = this.current;
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);

  /** Starts a build, and forgets the files that the last one did not ask about. */
  turn(): void {
    this.previous = this.current;
    this.current = new Map();
  }

  /** Undefined if the path is not a file that can be read. */
  stateOf(path: string): FileState | undefined {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats?.isFile()) return undefined;
      const known = this.current.get(path) ?? this.previous.get(path);
      const settled = isSettled(stats);
      const state =
        known && isSameFile(known.stats, stats)
          ? known.state
          : { digest: digestFile(path, stats.size, this.buffer), mode: stats.mode & 0o777 };
      if (settled) this.current.set(path, { stats, state });
      return state;
    } catch {
      return undefined;
    }
  }
}
