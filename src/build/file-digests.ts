import { closeSync, openSync, readFileSync, readSync, statSync, type Stats } from 'node:fs';
import { digest } from './digest.js';

export interface FileState {
  digest: string;
  /** The permission bits. */
  mode: number;
}

/** File systems round times, by up to two seconds, so a file that changed this recently could change again unseen. */
const SETTLING_MS = 2000;
const CHUNK_BYTES = 1 << 24;

const isSameFile = (a: Stats, b: Stats): boolean =>
  a.ctimeMs === b.ctimeMs && a.mtimeMs === b.mtimeMs && a.size === b.size && a.ino === b.ino;

/** Digests of files' content. A watcher's later builds read only the files whose change time has moved. */
export class FileDigests {
  private current = new Map<string, { stats: Stats; state: FileState }>();
  private previous = this.current;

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
      const settled = Date.now() - stats.ctimeMs > SETTLING_MS;
      const state =
        known && isSameFile(known.stats, stats)
          ? known.state
          : { digest: digestFile(path, stats.size), mode: stats.mode & 0o777 };
      if (settled) this.current.set(path, { stats, state });
      return state;
    } catch {
      return undefined;
    }
  }
}

/** A file to copy may be larger than memory, so a large one is digested in parts. */
function digestFile(path: string, size: number): string {
  if (size <= 4 * CHUNK_BYTES) return digest(readFileSync(path));
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    let parts = '';
    for (let length; (length = readSync(descriptor, chunk)) > 0;) parts += digest(chunk.subarray(0, length));
    return digest(parts);
  } finally {
    closeSync(descriptor);
  }
}
