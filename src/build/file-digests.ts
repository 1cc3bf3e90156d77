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

/** A file's digest, with the marks that any change to it would move. */
export type Stamp = [digest: string, ctimeMs: number, mtimeMs: number, size: number, ino: number];

export type Stamps = Map<string, Stamp>;

const stillFits = (stamp: Stamp, { ctimeMs, mtimeMs, size, ino }: Stats): boolean =>
  stamp[1] === ctimeMs && stamp[2] === mtimeMs && stamp[3] === size && stamp[4] === ino;

/** Digests of files' content. Only the files whose stamps no longer fit are read. */
export class FileDigests {
  /** Of the files that this build has asked about. */
  readonly stamps: Stamps = new Map();
  private readonly states = new Map<string, FileState | undefined>();
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);

  constructor(
    private readonly disk: Disk,
    private readonly earlier: Stamps,
  ) {}

  /** Looks at every file again, since another process may have changed it. */
  refresh(): void {
    this.states.clear();
  }

  /** A file as this build first saw it. Undefined if the path is not a file that can be read. */
  stateOf(path: string): FileState | undefined {
    let state = this.states.get(path);
    if (!state && !this.states.has(path)) this.states.set(path, (state = this.look(path)));
    return state;
  }

  /** A file's digest at this moment. */
  currentDigestOf(path: string): string | undefined {
    return this.look(path)?.digest;
  }

  private look(path: string): FileState | undefined {
    try {
      const stats = this.disk.stat(path);
      if (!stats?.isFile()) return undefined;
      const mode = stats.mode & 0o777;
      const known = this.earlier.get(path);
      if (known && stillFits(known, stats)) {
        this.stamps.set(path, known);
        return { digest: known[0], mode };
      }
      const settled = isSettled(stats);
      const digest = digestFile(path, stats.size, this.buffer, this.disk);
      if (settled) this.stamps.set(path, [digest, stats.ctimeMs, stats.mtimeMs, stats.size, stats.ino]);
      return { digest, mode };
    } catch {
      return undefined;
    }
  }
}
