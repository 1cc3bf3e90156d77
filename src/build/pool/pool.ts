import { Worker } from 'node:worker_threads';
import { compileJob } from '../compile-job.js';
import type { Compiled, Job } from '../compiled.js';
import type { BuildContext } from '../context.js';
import { drainQueue, type Finished, type JobQueue } from './job-queue.js';

/** Compiles on this thread and on `threads - 1` workers. */
export async function compileInPool(jobs: Job[], threads: number, context: BuildContext): Promise<Compiled[]> {
  const { recipe, finder, onProgress } = context;
  const results = new Map<number, Compiled>();
  const next = new Int32Array(new SharedArrayBuffer(4)).fill(threads);
  const store = ([index, compiled]: Finished): void => void results.set(index, compiled);
  const workers = Array.from({ length: threads - 1 }, (_, each) =>
    runWorker({ jobs, recipe, first: each + 1, next }, store),
  );
  drainQueue({ jobs, recipe, first: 0, next }, finder, (finished) => {
    store(finished);
    onProgress?.(Atomics.load(next, 0) - threads + 1, jobs.length);
  });
  await Promise.allSettled(workers);
  // What a worker failed to deliver, because it could not start or ran out of memory, is compiled here.
  return jobs.map((job, index) => results.get(index) ?? compileJob(job, recipe, finder));
}

function runWorker(queue: JobQueue, onFinished: (finished: Finished) => void): Promise<unknown> {
  return new Promise((resolve, reject) => {
    new Worker(new URL('./worker.cjs', import.meta.url), { workerData: queue, execArgv: [] })
      .on('message', onFinished)
      .on('error', reject)
      .on('exit', resolve);
  });
}
