import { parentPort, workerData } from 'node:worker_threads';
import { createFactFinder } from '../cache/facts.js';
import { equip } from '../compile-job.js';
import { drainQueue, type JobQueue } from './job-queue.js';

/** The whole life of a worker thread. */
export function work(): void {
  const queue = workerData as JobQueue;
  drainQueue(queue, equip(createFactFinder(queue.recipe), queue.recipe), (finished) =>
    parentPort?.postMessage(finished),
  );
}
