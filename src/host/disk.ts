// The only way from a build to the file system, so that the bounds of an untrusted build hold for every feature.
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isWithin } from '../project/output-paths.js';

/** Windows refuses to replace or remove a file while a scanner or an indexer has it open. */
const PASSING_FAILURES = ['EPERM', 'EBUSY'];
const RETRY_MS = 20;
/** Shared by all the failures that do not pass, so that a folder which stays locked costs this only once. */
const PATIENCE_MS = 2000;
const MOST_LINKS = 40;

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | null)?.code;

export const pause = (milliseconds: number): void =>
  void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Where a path leads once its links are followed, or where it would be made if it is not there. */
export function realPathOf(path: string, linksLeft = MOST_LINKS): string {
  const real = attempt(() => fs.realpathSync.native(path));
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const folder = realPathOf(dirname(path), linksLeft);
  const target = linksLeft > 0 ? attempt(() => fs.readlinkSync(path)) : undefined;
  return target === undefined ? join(folder, basename(path)) : realPathOf(resolve(folder, target), linksLeft - 1);
}

export class OutOfBounds extends Error {
  constructor() {
    super('it is outside the project, to which --no-compile-time-code keeps a build');
  }
}

/** Paths are absolute. Each method throws as Node's does, or `OutOfBounds`. */
export class Disk {
  private patience = PATIENCE_MS;

  /** `bounds` are the real paths of the files and folders that may be used. Without them, all may. */
  constructor(private readonly bounds?: readonly string[]) {}

  allows(path: string): boolean {
    return !this.bounds || this.holds(realPathOf(path));
  }

  read(path: string): Buffer {
    return fs.readFileSync(this.content(path));
  }

  /** Lends `use` a function that fills a buffer with the file's next bytes, and gives their number. */
  readInParts<Result>(path: string, use: (fill: (buffer: Buffer) => number) => Result): Result {
    const descriptor = fs.openSync(this.content(path), 'r');
    try {
      return use((buffer) => fs.readSync(descriptor, buffer));
    } finally {
      fs.closeSync(descriptor);
    }
  }

  /** Never throws. What is out of bounds is not there. */
  stat(path: string): fs.Stats | undefined {
    return attempt(() => fs.statSync(this.content(path), { throwIfNoEntry: false }));
  }

  /** The same for a link itself. */
  statLink(path: string): fs.Stats | undefined {
    return attempt(() => fs.lstatSync(this.entry(path), { throwIfNoEntry: false }));
  }

  list(folder: string): fs.Dirent[] {
    return fs.readdirSync(this.content(folder), { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** Whether the file system that holds a path, or would hold it, takes `A` and `a` for one name. */
  ignoresCase(path: string): boolean {
    for (let at = path; at !== dirname(at); at = dirname(at)) {
      const name = basename(at);
      const other = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
      const own = other === name ? undefined : this.stat(at);
      if (own) return this.stat(join(dirname(at), other))?.ino === own.ino;
    }
    return false;
  }

  write(path: string, content: Uint8Array | string, options?: fs.WriteFileOptions): void {
    fs.writeFileSync(this.content(path), content, options);
  }

  copy(source: string, path: string, mode: number): void {
    fs.copyFileSync(this.content(source), this.content(path));
    fs.chmodSync(path, mode);
  }

  makeFolder(path: string): void {
    // A link may lead to a folder that is not there yet.
    if (attempt(() => fs.mkdirSync(this.content(path), { recursive: true }) ?? '') === undefined)
      fs.mkdirSync(realPathOf(this.content(path)), { recursive: true });
  }

  rename(from: string, to: string): void {
    this.persist(() => fs.renameSync(this.entry(from), this.entry(to)));
  }

  /** A missing file is no error. */
  remove(path: string): void {
    try {
      this.persist(() => fs.unlinkSync(this.entry(path)));
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error;
    }
  }

  removeEmptyFolder(path: string): void {
    fs.rmdirSync(this.entry(path));
  }

  /** Checks a path whose content is to be used. */
  private content(path: string): string {
    if (!this.allows(path)) throw new OutOfBounds();
    return path;
  }

  /** Checks a path that is to be renamed or removed, which does not follow a link at its end. */
  private entry(path: string): string {
    if (this.bounds && !this.holds(join(realPathOf(dirname(path)), basename(path)))) throw new OutOfBounds();
    return path;
  }

  private holds(real: string): boolean {
    return this.bounds?.some((bound) => isWithin(bound, real)) ?? true;
  }

  private persist(action: () => void): void {
    for (const before = this.patience; ; this.patience -= RETRY_MS) {
      try {
        action();
        this.patience = before;
        return;
      } catch (error) {
        if (this.patience <= 0 || !PASSING_FAILURES.includes(codeOf(error) ?? '')) throw error;
        pause(RETRY_MS);
      }
    }
  }
}
