import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { createFactFinder } from '../build/cache/facts.js';
import { compileJob } from '../build/compile-job.js';
import { layOut } from '../build/layout.js';
import { passes, Problems } from '../build/problems.js';
import { recipeOf } from '../build/recipe.js';
import { hasCode, scan } from '../build/scan.js';
import { compileOptionsOf } from '../build/settings/settings.js';
import { createSkip } from '../build/skip.js';
import { replaceSourceExtension } from '../source/extensions.js';
import { optionsOf, type Flags } from './flags.js';
import { printDiagnostics } from './print-diagnostics.js';
import { settingsFor } from './project-settings.js';
import { stderr, stdout } from './terminal.js';
import { UsageError } from './usage-error.js';

/** The name that standard input has in diagnostics and maps. Its includes start from the working folder. */
const STDIN_NAME = 'stdin.coffee';

/** Compiles standard input, or files, to standard output. The code carries the runtime that it needs. */
export async function printCode(paths: string[], flags: Flags, dryRun = false): Promise<number> {
  const readsStdin = flags.stdio || paths.includes('-');
  if (readsStdin && paths.some((path) => path !== '-'))
    throw new UsageError('standard input cannot be mixed with files');
  // There is no file for an external map to lie beside.
  const link = (optionsOf(flags).sourceMap ?? 'none') === 'none' ? 'none' : 'inline';
  const settings = settingsFor(flags, paths);
  if (!settings) return 1;
  const { cwd } = settings;
  const recipe = recipeOf(settings, compileOptionsOf({ ...settings, sourceMap: link }, { kind: 'alone' }), link);
  const finder = createFactFinder(recipe);
  const problems = new Problems(cwd);
  const listSources = (): string[] => {
    const layout = layOut(settings, finder.host);
    return scan(layout, createSkip(settings, layout), finder.host, problems).files.filter(hasCode);
  };

  const content = readsStdin ? await buffer(process.stdin) : undefined;
  for (const source of content ? [join(cwd, STDIN_NAME)] : listSources()) {
    const output = replaceSourceExtension(source, settings.outExt);
    const { code, diagnostics } = compileJob({ source, output }, recipe, finder, content);
    problems.diagnostics.push(...diagnostics);
    if (code && !dryRun) stdout.write(code.bytes);
  }
  printDiagnostics(problems.diagnostics, flags, dryRun ? stdout : stderr);
  return passes(problems.diagnostics, settings) ? 0 : 1;
}
