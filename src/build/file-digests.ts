import type { Stats } from 'node:fs';
import type { Disk } from '../host/disk.js';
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

interface Sighting {
  stats: Stats;
  state: FileState;
  settled: boolean;
}

/** Digests of files' content. A watcher's later builds read only the files whose change time has moved. */
export class FileDigests {
  private current = new Map<string, Sighting | undefined>();
  private previous: typeof this.current;
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);

  /** `last` is the build before this one, of which only what it asked about is kept. */
  constructor(
    private readonly disk: Disk,
    last?: FileDigests,
  ) {
    this.previous = last?.current ?? new Map();
  }

  /** Looks at every file again, since another process may have changed it. */
  refresh(): void {
    this.previous = this.current;
    this.current = new Map();
  }

  /** A file as this build first saw it. Undefined if the path is not a file that can be read. */
  stateOf(path: string): FileState | undefined {
    if (!this.current.has(path)) this.current.set(path, this.look(path));
    return this.current.get(path)?.state;
  }

  /** A file's digest at this moment. */
  currentDigestOf(path: string): string | undefined {
    return this.look(path)?.state.digest;
  }

  private look(path: string): Sighting | undefined {
    try {
      const stats = this.disk.stat(path);
      if (!stats?.isFile()) return undefined;
      const known = this.previous.get(path);
      if (known?.settled && isSameFile(known.stats, stats)) return known;
      const settled = isSettled(stats);
      return {
        stats,
        settled,
        state: { digest: digestFile(path, stats.size, this.buffer, this.disk), mode: stats.mode & 0o777 },
      };
    } catch {
      return undefined;
    }
  }
}
