import type { FactFinder } from '../cache/facts.js';
import { compileJob } from '../compile-job.js';
import type { Compiled, Job, Recipe } from '../compiled.js';

/** The jobs, as one thread sees them. */
export interface JobQueue {
  jobs: Job[];
  recipe: Recipe;
  /** The index of the thread's first job. */
  first: number;
  /** The index of the next job that nobody has taken, in memory that all the threads share. */
  next: Int32Array;
}

export type Finished = [index: number, compiled: Compiled];

/** Takes jobs until none is left, so that no thread waits for another to hand it work. */
export function drainQueue(
  { jobs, recipe, first, next }: JobQueue,
  finder: FactFinder,
  onFinished: (finished: Finished) => void,
): void {
  for (let index = first; index < jobs.length; index = Atomics.add(next, 0, 1)) {
    onFinished([index, compileJob(jobs[index], recipe, finder)]);
  }
}
