import { compileJob } from './compile-job.js';
import type { Compiled, Job } from './compiled.js';
import type { BuildContext } from './context.js';

export async function compileJobs(jobs: Job[], { recipe, finder, onProgress }: BuildContext): Promise<Compiled[]> {
  return jobs.map((job, index) => {
    const compiled = compileJob(job, recipe, finder);
    onProgress?.(index + 1, jobs.length);
    return compiled;
  });
}
