import { dirname, resolve } from 'node:path';
import { AtomicWriter } from '../build/output/atomic-writer.js';
import { aboutFile, reasonOf } from '../build/problems.js';
import { cannotWrite } from '../diagnostics/catalog/build.js';
import { wouldReplace } from '../diagnostics/catalog/documents.js';
import type { Problem } from '../diagnostics/define.js';
import { GENERATOR_TAG } from '../documents/page.js';
import { Disk, realPathOf } from '../host/disk.js';
import { isSource } from '../source/extensions.js';
import { printDiagnostics } from './print-diagnostics.js';

/** Writes a page and gives the exit status. A file that is not ours is replaced only if the user named it. */
export function writePage(name: string, html: string, isNamedByUser: boolean, disk = new Disk()): number {
  const problem = attemptWrite(name, html, isNamedByUser, disk);
  if (problem) printDiagnostics([aboutFile(resolve(name), problem)]);
  return problem ? 1 : 0;
}

function attemptWrite(name: string, html: string, isNamedByUser: boolean, disk: Disk): Problem | undefined {
  try {
    const existing = disk.stat(resolve(name));
    // A pipe or a device is written to, never replaced.
    if (existing && !existing.isFile()) return void disk.write(resolve(name), html);
    const path = realPathOf(resolve(name));
    if (existing && (isSource(path) || !(isNamedByUser || disk.read(path).includes(GENERATOR_TAG))))
      return wouldReplace(name);
    new AtomicWriter(dirname(path), disk).write(path, [Buffer.from(html)]);
    return undefined;
  } catch (error) {
    return cannotWrite('write', name, reasonOf(error));
  }
}
