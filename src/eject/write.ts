// Writes what eject has made. It keeps a record of its own, apart from a build's, so that no build removes these files.
import { dirname, join } from 'node:path';
import type { BuildContext } from '../build/context.js';
import { AtomicWriter } from '../build/output/atomic-writer.js';
import { digestOfOutput, type Output } from '../build/output/output.js';
import { toPortable } from '../build/paths.js';
import { reasonOf } from '../build/problems.js';
import { cannotWrite, sharedOutput } from '../diagnostics/catalog/build.js';
import { notOursToReplace } from '../diagnostics/catalog/eject.js';
import { attempt } from '../host/disk.js';

export const RECORD_NAME = '.ejected.json';

/** The digest of each file that was written, by its path in the folder. */
function readRecord(path: string, { host }: BuildContext): Map<string, unknown> | undefined {
  if (!host.disk.statLink(path)) return new Map();
  const read = (): { ejected: object } => JSON.parse(String(host.disk.read(path))) as { ejected: object };
  return attempt(() => new Map(Object.entries(read().ejected)));
}

/** The files that an earlier eject wrote and that nobody has changed. */
export function ejectedBefore(context: BuildContext): (path: string) => boolean {
  const { outDir } = context.layout.target;
  const record = readRecord(join(outDir, RECORD_NAME), context);
  return (path) => {
    const digest = record?.get(toPortable(outDir, path));
    return digest !== undefined && digest === context.digests.stateOf(path)?.digest;
  };
}

/** Gives the outputs that the folder now holds. */
export function writeOutputs(outputs: Output[], context: BuildContext): Output[] {
  const { layout, problems, digests, host } = context;
  const { outDir } = layout.target;
  const recordPath = join(outDir, RECORD_NAME);
  const record = readRecord(recordPath, context);
  if (!record) return (problems.report(recordPath, notOursToReplace(problems.show(recordPath), false)), []);
  const writer = new AtomicWriter(outDir, host.disk);
  const isOurs = ejectedBefore(context);
  const tryTo = (path: string, write: () => void): boolean => {
    try {
      return (write(), true);
    } catch (error) {
      return (problems.report(path, cannotWrite('write', problems.show(path), reasonOf(error))), false);
    }
  };

  const held = withoutRivals(outputs, context).filter((output) => {
    const { path, source } = output;
    const [name, digest] = [toPortable(outDir, path), digestOfOutput(output)];
    const existing = host.disk.statLink(path);
    if (existing && digests.stateOf(path)?.digest === digest) return true;
    if (existing && (!existing.isFile() || !isOurs(path)))
      return (problems.report(source, notOursToReplace(problems.show(path), record.has(name))), false);
    return tryTo(path, () => {
      if ('copy' in output) writer.copy(path, source, output.copy.mode);
      else writer.write(path, [output.content.bytes], output.executable);
      record.set(name, digest);
    });
  });
  const text = `${JSON.stringify({ ejected: Object.fromEntries([...record].sort()) }, null, 2)}\n`;
  if (record.size > 0) tryTo(recordPath, () => writer.write(recordPath, [Buffer.from(text)]));
  return held;
}

/** Where two files want one place, neither gets it. */
function withoutRivals(outputs: Output[], { host, layout, problems }: BuildContext): Output[] {
  const ignoresCase = host.disk.ignoresCase(layout.target.outDir);
  const claims = new Map<string, Output>();
  const refused = new Set<Output>();
  for (const output of outputs) {
    const real = join(host.realPathOf(dirname(output.path)), output.path.slice(dirname(output.path).length));
    const key = ignoresCase ? real.toLowerCase() : real;
    const rival = claims.get(key);
    claims.set(key, output);
    if (!rival) continue;
    refused.add(rival).add(output);
    const [first, second, place] = [rival.source, output.source, output.path].map((path) => problems.show(path));
    problems.report(output.source, sharedOutput(first, second, place));
  }
  return outputs.filter((output) => !refused.has(output));
}
