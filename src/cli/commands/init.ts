import { chmodSync, mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { Disk } from '../../host/disk.js';
import { AtomicWriter } from '../../build/output/atomic-writer.js';
import { aboutFile, reasonOf } from '../../build/problems.js';
import { cannotWrite } from '../../diagnostics/catalog/build.js';
import { displayPath } from '../../diagnostics/render.js';
import { isCompileError } from '../../integrations/compile-error.js';
import { planProject, type Plan } from '../../integrations/init/plan.js';
import { printDiagnostics } from '../print-diagnostics.js';
import { stdout } from '../terminal.js';

const show = (path: string): string => displayPath(path, process.cwd());

export function initCommand(folder = '.'): number {
  const root = resolve(folder);
  let plan: Plan;
  try {
    plan = planProject(root);
  } catch (error) {
    if (!isCompileError(error)) throw error;
    printDiagnostics(error.diagnostics);
    return 1;
  }
  for (const { name, text, isNew } of plan.changes) {
    const path = join(root, name);
    try {
      mkdirSync(dirname(path), { recursive: true });
      if (isNew) writeFileSync(path, text, { flag: 'wx' });
      else replaceFile(path, text);
    } catch (error) {
      printDiagnostics([aboutFile(path, cannotWrite('write', show(path), reasonOf(error)))]);
      return 1;
    }
    stdout.write(`${isNew ? 'Created' : 'Added scripts to'} ${show(path)}\n`);
  }
  if (plan.changes.length === 0) stdout.write('Nothing to add: the project already uses rewc.\n');
  if (!isInstalledFor(root)) stdout.write('The scripts need rewc as a dev dependency, or on the PATH.\n');
  if (plan.nextScript)
    stdout.write(`Next${show(root) === '.' ? '' : `, in ${show(root)}`}: npm run ${plan.nextScript}\n`);
  return 0;
}

/** A full disk must not leave half of the user's file. */
function replaceFile(path: string, text: string): void {
  const real = realpathSync(path);
  const { mode } = statSync(real);
  new AtomicWriter(dirname(real), new Disk()).write(real, [Buffer.from(text)]);
  chmodSync(real, mode);
}

function isInstalledFor(root: string): boolean {
  try {
    createRequire(join(root, 'package.json')).resolve('rewc/package.json');
    return true;
  } catch {
    return false;
  }
}
