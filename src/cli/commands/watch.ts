import { Builder } from '../../build/builder.js';
import type { BuildResult } from '../../build/result.js';
import { WatchLoop } from '../../build/watch/watch.js';
import { BuildReporter } from '../build-reporter.js';
import { Echoes } from '../echoes.js';
import { optionsOf, type Flags } from '../flags.js';
import { Restarter } from '../restarter.js';
import { UsageError } from '../usage-error.js';

export async function watchCommand(paths: string[], flags: Flags): Promise<number> {
  if (paths.includes('-')) throw new UsageError('standard input cannot be watched');
  const reporter = new BuildReporter(flags, 'Built', 'Watching for changes.');
  const restarter = flags.exec ? new Restarter(flags.exec) : undefined;
  const echoes = new Echoes();
  const onBuild = (result: BuildResult, isSameCode: boolean): void => {
    if (echoes.includes(result, isSameCode)) return;
    reporter.report(result);
    if (result.ok) restarter?.restart();
  };
  const interrupted = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  const loop = new WatchLoop(new Builder(optionsOf(flags, paths)), onBuild, reporter.showProgress);
  await interrupted;
  await Promise.all([loop.close(), restarter?.close()]);
  return 0;
}
