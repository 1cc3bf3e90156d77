import { existsSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cannotWrite } from '../../diagnostics/catalog/build.js';
import type { FileDigests, FileState } from '../file-digests.js';
import type { Layout } from '../layout.js';
import { isWithin, rootOf } from '../../project/output-paths.js';
import { reasonOf, type Problems } from '../problems.js';
import type { BuildResult } from '../result.js';
import { AtomicWriter } from './atomic-writer.js';
import { digestOfOutput, type Output, type Plan } from './output.js';
import { formatRecord, parseRecord, readRecordText, RECORD_NAME, type OutputRecord } from './record.js';

/** Brings the output folder in line with a plan, in an order that the next build can finish from any point. */
export class OutputFolder {
  readonly record: OutputRecord;
  private recordText: string;
  private readonly path: string;
  private readonly writer: AtomicWriter;

  constructor(
    private readonly layout: Layout,
    private readonly digests: FileDigests,
    private readonly problems: Problems,
  ) {
    this.path = layout.target.outDir;
    this.writer = new AtomicWriter(this.path);
    this.recordText = readRecordText(this.path);
    this.record = parseRecord(this.recordText, this.path);
  }

  /** Whether a file is still as a build left it. */
  wrote(path: string): boolean {
    const written = this.record.get(path);
    return written?.digests.includes(this.digests.stateOf(path)?.digest ?? '') ?? false;
  }

  update(plan: Plan): Pick<BuildResult, 'written' | 'removed'> {
    this.writer.sweep();
    const due = plan.outputs.filter((output) => !isCurrent(output, this.digests.stateOf(output.path)));
    const stale = this.transferOwnership(plan, new Set(due));
    // Files are recorded before they are written, so that a killed build leaves none that is unaccounted for.
    if (due.length > 0 && !this.saveRecord()) return { written: [], removed: [] };
    // Removal comes first, because a file may be making way for a folder of its name.
    const removed = stale.filter((path) => this.remove(path));
    // Where case does not count, removing A.js has removed a.js.
    const gone = new Set(removed.map((path) => path.toLowerCase()));
    const lost = plan.outputs.filter(({ path }) => gone.has(path.toLowerCase()) && !existsSync(path));
    const written = [...new Set([...due, ...lost])].filter((output) => this.write(output)).map(({ path }) => path);
    this.saveRecord();
    return { written, removed };
  }

  /** Enters the plan's outputs in the record, and gives the recorded files that nothing needs any more. */
  private transferOwnership({ outputs, failed }: Plan, due: Set<Output>): string[] {
    const { inputs } = this.layout;
    const isOfAnotherBuild = (owner: string): boolean =>
      !inputs.some((input) => isWithin(input, owner)) && existsSync(owner);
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
      else this.writer.write(output.path, [output.content.bytes], output.executable);
      // The source of a copy may have changed since it was digested.
      const digest = ('copy' in output && this.digests.currentDigestOf(output.path)) || digestOfOutput(output);
      this.record.set(output.path, { owners: this.record.get(output.path)?.owners ?? [], digests: [digest] });
    });
  }

  /** A file that was edited since it was written is the user's now, and stays. */
  private remove(path: string): boolean {
    const isOurs = this.wrote(path);
    if (isOurs && !this.attempt('remove', path, () => rmSync(path, { force: true }))) return false;
    this.record.delete(path);
    this.removeEmptyFolders(dirname(path));
    return isOurs;
  }

  private removeEmptyFolders(innermost: string): void {
    const { target, isAmongSources } = this.layout;
    const isOurs = (folder: string): boolean => folder !== this.path && !(isAmongSources && rootOf(target, folder));
    try {
      for (let folder = innermost; isOurs(folder); folder = dirname(folder)) rmdirSync(folder);
    } catch {
      // The folder holds something.
    }
  }

  private saveRecord(): boolean {
    const text = formatRecord(this.record, this.path);
    if (text === this.recordText) return true;
    const path = join(this.path, RECORD_NAME);
    return this.attempt('write', this.path, () => {
      if (text) this.writer.write(path, [Buffer.from(text)]);
      else rmSync(path, { force: true });
      this.recordText = text;
    });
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
