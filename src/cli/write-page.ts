import { existsSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { AtomicWriter } from '../build/output/atomic-writer.js';
import { aboutFile, reasonOf } from '../build/problems.js';
import { cannotWrite } from '../diagnostics/catalog/build.js';
import { wouldReplace } from '../diagnostics/catalog/documents.js';
import type { Problem } from '../diagnostics/define.js';
import { GENERATOR_TAG } from '../documents/page.js';
import { isSource } from '../source/extensions.js';
import { printDiagnostics } from './print-diagnostics.js';

/** Writes a page and gives the exit status. A file that is not ours is replaced only if the user named it. */
export function writePage(name: string, html: string, isNamedByUser: boolean): number {
  const problem = attemptWrite(name, html, isNamedByUser);
  if (problem) printDiagnostics([aboutFile(resolve(name), problem)]);
  return problem ? 1 : 0;
}

function attemptWrite(name: string, html: string, isNamedByUser: boolean): Problem | undefined {
  try {
    const exists = existsSync(name);
    // A pipe or a device is written to, never replaced.
    if (exists && !statSync(name).isFile()) return void writeFileSync(name, html);
    const path = exists ? realpathSync(name) : resolve(name);
    if (exists && (isSource(path) || !(isNamedByUser || readFileSync(path).includes(GENERATOR_TAG))))
      return wouldReplace(name);
    new AtomicWriter(dirname(path)).write(path, [Buffer.from(html)]);
    return undefined;
  } catch (error) {
    return cannotWrite('write', name, reasonOf(error));
  }
}
