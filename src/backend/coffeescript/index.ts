// The second opinion: the core tree, lowered onto the `coffeescript` package's own node classes, which write the code.
import type { Job } from '../backend.js';
import { refuse } from '../common/checks.js';
import { Level, type Options } from './generator/declarations.js';
import { unprotect, writeFragments } from './generator/fragments.js';
import { loadGenerator } from './generator/load.js';
import { Lowering } from './lower/lowering.js';
import { lowerProgram } from './lower/program.js';

export function generateWithCoffeeScript(job: Job): void {
  const { program, reporter, bare } = job;
  // The package would stop at an echo of what has been reported.
  if (reporter.errorCount > 0) return;
  try {
    const root = lowerProgram(new Lowering(loadGenerator(), job));
    if (reporter.errorCount > 0) return;
    // The root gives the options their scope.
    const options = { indent: '', level: Level.Top, bare, referencedVars: [...program.names] } as Options;
    writeFragments(job.out, root.compileNode(options));
    job.exportsUnknown = job.exportedLocals.some((name) => !options.scope.check(name));
  } catch (error) {
    if (!(error instanceof SyntaxError && 'location' in error)) throw error;
    refuse(job, unprotect(error.message).replace(/\s+/g, ' '), Number(error.location ?? 0));
  }
}
