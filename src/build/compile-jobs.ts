import { compileJob, equip } from './compile-job.js';
import type { Compiled, Job } from './compiled.js';
import type { BuildContext } from './context.js';
import { threadsWorthUsing } from './pool/thread-count.js';

/** Gives the results in the order of the jobs, however many threads did the work. */
export async function compileJobs(jobs: Job[], context: BuildContext): Promise<Compiled[]> {
  const { settings, recipe, finder, onProgress } = context;
  equip(finder, recipe);
  const threads = Math.min(settings.jobs ?? threadsWorthUsing(jobs, finder.host.disk), jobs.length);
  if (threads > 1) return (await import('./pool/pool.js')).compileInPool(jobs, threads, context);
  return jobs.map((job, index) => {
    const compiled = compileJob(job, recipe, finder);
    onProgress?.(index + 1, jobs.length);
    return compiled;
  });
}
