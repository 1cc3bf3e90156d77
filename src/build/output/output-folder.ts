import { dirname, resolve } from 'node:path';
import { cannotWrite } from '../../diagnostics/catalog/build.js';
import type { Disk } from '../../host/disk.js';
import { isWithin, rootOf } from '../../project/output-paths.js';
import type { BuildContext } from '../context.js';
import { isIntact } from '../digest.js';
import type { FileDigests, FileState } from '../file-digests.js';
import { nameAmongSources, type Layout } from '../layout.js';
import { byFolder } from '../paths.js';
import { reasonOf, type Problems } from '../problems.js';
import type { BuildResult } from '../result.js';
import { AtomicWriter } from './atomic-writer.js';
import type { Lock } from './lock.js';
import { digestOfOutput, type Output, type Plan } from './output.js';
import { RecordStore } from './record-store.js';
import type { OutputRecord } from './record.js';

export type Changes = Pick<BuildResult, 'written' | 'removed'>;

/** What it takes to bring the folder in line with a plan. */
export interface Work {
  outputs: Output[];
  due: Output[];
  /** The recorded files that nothing needs any more. */
  stale: string[];
}

/** Brings the output folder in line with a plan, in an order that the next build can finish from any point. */
export class OutputFolder {
  readonly record: OutputRecord;
  readonly store: RecordStore;
  /** The real path of an entry, short of following the entry itself. */
  readonly identityOf: (path: string) => string;
  private readonly path: string;
  private readonly writer: AtomicWriter;
  private readonly layout: Layout;
  private readonly digests: FileDigests;
  private readonly problems: Problems;
  private readonly disk: Disk;

  constructor({ layout, digests, problems, host }: BuildContext) {
    [this.layout, this.digests, this.problems, this.disk] = [layout, digests, problems, host.disk];
    this.identityOf = byFolder((folder) => host.realPathOf(resolve(folder)));
    this.path = layout.target.outDir;
    this.writer = new AtomicWriter(this.path, this.disk);
    this.store = new RecordStore(this.path, this.disk);
    this.record = this.store.record;
  }

  /** Whether a file is still as a build left it. */
  wrote(path: string): boolean {
    const written = this.record.get(path);
    return written?.digests.includes(this.digests.stateOf(path)?.digest ?? '') ?? false;
  }

  /** Undefined if the folder and its record are right already. */
  workFor(plan: Plan): Work | undefined {
    const due = plan.outputs.filter((output) => !isCurrent(output, this.digests.stateOf(output.path)));
    const stale = this.transferOwnership(plan, new Set(due));
    return due.length + stale.length === 0 && this.store.isSaved ? undefined : { outputs: plan.outputs, due, stale };
  }

  sweep(): void {
    this.writer.sweep();
  }

  carryOut({ outputs, due, stale }: Work, lock: Lock): Changes {
    // Files are recorded before they are written, so that a killed build leaves none that is unaccounted for.
    if (due.length > 0 && !this.saveRecord()) return { written: [], removed: [] };
    // Removal comes first, because a file may be making way for a folder of its name.
    const removed = stale.filter((path) => (lock.renew(), this.remove(path)));
    // Where case does not count, removing A.js has removed a.js.
    const gone = new Set(removed.map((path) => path.toLowerCase()));
    const lost = outputs.filter(({ path }) => gone.has(path.toLowerCase()) && !this.disk.stat(path));
    const written = [...new Set([...due, ...lost])]
      .filter((output) => (lock.renew(), this.write(output)))
      .map(({ path }) => path);
    this.saveRecord();
    return { written, removed };
  }

  /** Enters the plan's outputs in the record, and gives the recorded files that nothing needs any more. */
  private transferOwnership({ outputs, failed }: Plan, due: Set<Output>): string[] {
    const { inputs } = this.layout;
    const mayExist = (path: string): boolean => !this.disk.allows(path) || this.disk.stat(path) !== undefined;
    const isOfAnotherBuild = (owner: string): boolean =>
      !inputs.some((input) => isWithin(input, owner)) && mayExist(owner);
    const keepsOutput = (owner: string): boolean =>
      isOfAnotherBuild(owner) ||
      failed.some((path) => isWithin(path, owner)) ||
      // The last good output of a failed file may load any of the shared files.
      (failed.length > 0 && inputs.includes(owner));
    const unplanned = new Map(this.record);
    for (const output of outputs) {
      const before = this.record.get(output.path);
      const owners = new Set([...output.owners, ...(before?.owners.filter(isOfAnotherBuild) ?? [])]);
      const digests = new Set([...((due.has(output) && before?.digests) || []), digestOfOutput(output)]);
      this.record.set(output.path, { owners: [...owners], digests: [...digests] });
      unplanned.delete(output.path);
    }
    for (const written of unplanned.values()) written.owners = written.owners.filter(keepsOutput);
    return [...unplanned].filter(([, { owners }]) => owners.length === 0).map(([path]) => path);
  }

  private write(output: Output): boolean {
    return this.attempt('write', output.path, () => {
      if ('copy' in output) this.writer.copy(output.path, output.source, output.copy.mode);
      else if (isIntact(output.content)) this.writer.write(output.path, [output.content.bytes], output.executable);
      // It was in place when it was looked up, and has been changed since.
      else throw new Error('its copy in the cache is damaged, so build again');
      // The source of a copy may have changed since it was digested.
      const digest = ('copy' in output && this.digests.currentDigestOf(output.path)) || digestOfOutput(output);
      this.record.set(output.path, { owners: this.record.get(output.path)?.owners ?? [], digests: [digest] });
    });
  }

  /** A file that was edited since it was written is the user's now, and stays. */
  private remove(path: string): boolean {
    const isSourceNow = nameAmongSources(this.identityOf(path), this.layout) !== undefined;
    const isOurs = this.wrote(path) && !isSourceNow;
    // What is out of bounds cannot be looked at, and the attempt tells the user so.
    const isDue = isOurs || !this.disk.allows(dirname(path));
    if (isDue && !this.attempt('remove', path, () => this.disk.remove(path))) return false;
    this.record.delete(path);
    if (!isSourceNow) this.removeEmptyFolders(dirname(path));
    return isOurs;
  }

  private removeEmptyFolders(innermost: string): void {
    const { target, isAmongSources } = this.layout;
    const isOurs = (folder: string): boolean => folder !== this.path && !(isAmongSources && rootOf(target, folder));
    try {
      for (let folder = innermost; isOurs(folder); folder = dirname(folder)) this.disk.removeEmptyFolder(folder);
    } catch {
      // The folder holds something.
    }
  }

  private saveRecord(): boolean {
    return this.attempt('write', this.path, () => this.store.save(this.writer));
  }

  private attempt(action: 'write' | 'remove', path: string, act: () => void): boolean {
    try {
      act();
      return true;
    } catch (error) {
      this.problems.report(path, cannotWrite(action, this.problems.show(path), reasonOf(error)));
      return false;
    }
  }
}

function isCurrent(output: Output, state: FileState | undefined): boolean {
  if (state?.digest !== digestOfOutput(output)) return false;
  if ('copy' in output) return state.mode === output.copy.mode;
  return !output.executable || (state.mode & 0o100) !== 0 || process.platform === 'win32';
}
