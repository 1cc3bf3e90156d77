import { parentPort, workerData } from 'node:worker_threads';
import { createFactFinder } from '../cache/facts.js';
import { equip } from '../compile-job.js';
import { workShift, type Shift } from './shift.js';

/** The whole life of a worker thread. */
export function work(): void {
  const shift = workerData as Shift;
  workShift(shift, equip(createFactFinder(shift.recipe), shift.recipe), (finished) =>
    parentPort?.postMessage(finished),
  );
}
