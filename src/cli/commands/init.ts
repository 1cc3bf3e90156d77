import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { displayPath } from '../../diagnostics/render.js';
import { isCompileError } from '../../integrations/compile-error.js';
import { applyChange } from '../../integrations/init/change.js';
import { planProject } from '../../integrations/init/plan.js';
import { printDiagnostics } from '../print-diagnostics.js';
import { stdout } from '../terminal.js';

interface InitFlags {
  replaceCoffee?: boolean;
  restoreCoffee?: boolean;
}

export async function initCommand(folder = '.', flags: InitFlags): Promise<number> {
  const root = resolve(folder);
  try {
    if (flags.replaceCoffee) (await import('./switch.js')).replaceCoffee(root);
    else if (flags.restoreCoffee) (await import('./switch.js')).restoreCoffee(root);
    else startProject(root);
    return 0;
  } catch (error) {
    if (!isCompileError(error)) throw error;
    printDiagnostics(error.diagnostics);
    return 1;
  }
}

function startProject(root: string): void {
  const plan = planProject(root);
  for (const change of plan.changes) {
    applyChange(root, change);
    stdout.write(`${change.isNew ? 'Created' : 'Added scripts to'} ${displayPath(join(root, change.name))}\n`);
  }
  if (plan.isPlain) {
    stdout.write(
      'The project is plain CoffeeScript, so the standard library is off (std: false): free names such as print and map\n' +
        'keep their meaning. To have coffee and cake be rewc too, run: rewc init --replace-coffee\n',
    );
  }
  if (plan.isVersionOne) stdout.write('It depends on CoffeeScript 1, so that is how it is compiled (coffee: 1).\n');
  if (plan.changes.length === 0) stdout.write('Nothing to add: the project already uses rewc.\n');
  if (!isInstalledFor(root)) stdout.write('The scripts need rewc as a dev dependency, or on the PATH.\n');
  if (plan.nextScript)
    stdout.write(`Next${displayPath(root) === '.' ? '' : `, in ${displayPath(root)}`}: npm run ${plan.nextScript}\n`);
}

function isInstalledFor(root: string): boolean {
  try {
    createRequire(join(root, 'package.json')).resolve('rewc/package.json');
    return true;
  } catch {
    return false;
  }
}
