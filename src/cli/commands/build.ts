import { Builder } from '../../build/builder.js';
import type { OnProgress } from '../../build/result.js';
import { BuildReporter } from '../build-reporter.js';
import { optionsOf, type Flags } from '../flags.js';
import { EngineTuning } from '../engine-tuning.js';
import { UsageError } from '../usage-error.js';

export async function buildCommand(paths: string[], flags: Flags): Promise<number> {
  if (flags.watch) return (await import('./watch.js')).watchCommand(paths, flags);
  if (flags.print || flags.stdio || paths.includes('-'))
    return (await import('../print-code.js')).printCode(paths, flags);
  return runBuild(paths, flags, false);
}

export async function checkCommand(paths: string[], flags: Flags): Promise<number> {
  if (flags.upgrade) {
    const settings = (await import('../project-settings.js')).settingsFor(flags, paths);
    if (!settings) return 1;
    if (settings.coffee !== 1)
      throw new UsageError("--upgrade checks CoffeeScript 1, so it needs --coffee 1 or the setting 'coffee: 1'");
  }
  if (paths.includes('-')) return (await import('../print-code.js')).printCode(paths, flags, true);
  return runBuild(paths, flags, true);
}

async function runBuild(paths: string[], flags: Flags, dryRun: boolean): Promise<number> {
  const reporter = new BuildReporter(flags, dryRun ? 'Checked' : 'Built');
  const builder = new Builder(optionsOf(flags, paths));
  const tuning = new EngineTuning();
  const onProgress: OnProgress = (done, total) => {
    tuning.tuneFor(total);
    reporter.showProgress(done, total);
  };
  const { result } = await builder.run({ dryRun, onProgress }).finally(() => builder.close());
  tuning.restoreFlags();
  if (!dryRun) builder.saveCache();
  reporter.report(result);
  return result.ok ? 0 : 1;
}
