// Many editors report no changes on disk, and none reports them all. So the server remembers each path that it has asked
// about, and looks at them again from time to time.
import type { Dirent, Stats } from 'node:fs';
import { MEGABYTE_LIMIT } from '../../diagnostics/catalog/text.js';
import { attempt, Disk, realPathOf } from '../../host/disk.js';
import type { EntryKind } from '../../source/host.js';

export interface Change {
  path: string;
  /** Whether it has come, gone, or turned from a file into a folder. */
  isReshaped: boolean;
}

interface Entry {
  stamp: string;
  kind: EntryKind | undefined;
  isHuge: boolean;
  content?: Buffer;
  children?: Dirent[];
  realPath?: string;
}

const kindOf = (stats?: Stats): EntryKind | undefined =>
  stats?.isFile() ? 'file' : stats?.isDirectory() ? 'directory' : undefined;

/** The disk as it was at the last sweep. */
export class DiskView {
  readonly disk = new Disk();
  private readonly entries = new Map<string, Entry>();

  kindOf(path: string): EntryKind | undefined {
    return this.entryAt(path).kind;
  }

  read(path: string): Buffer | undefined {
    const entry = this.entryAt(path);
    if (entry.kind !== 'file') return undefined;
    const content = entry.content ?? attempt(() => this.disk.read(path));
    if (!entry.isHuge) entry.content = content;
    return content;
  }

  childrenOf(path: string): Dirent[] {
    const entry = this.entryAt(path);
    return entry.kind === 'directory' ? (entry.children ??= attempt(() => this.disk.list(path)) ?? []) : [];
  }

  realPathOf(path: string): string {
    return (this.entryAt(path).realPath ??= realPathOf(path));
  }

  sweep(): Change[] {
    const changes: Change[] = [];
    for (const [path, old] of this.entries) {
      const now = this.look(path);
      if (now.stamp === old.stamp) continue;
      this.entries.set(path, now);
      changes.push({ path, isReshaped: now.kind !== old.kind });
    }
    return changes;
  }

  private entryAt(path: string): Entry {
    const entry = this.entries.get(path) ?? this.look(path);
    this.entries.set(path, entry);
    return entry;
  }

  private look(path: string): Entry {
    const stats = this.disk.stat(path);
    const stamp = stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
    return { stamp, kind: kindOf(stats), isHuge: (stats?.size ?? 0) > MEGABYTE_LIMIT * 1e6 };
  }
}
