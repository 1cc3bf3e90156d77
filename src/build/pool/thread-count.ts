import { availableParallelism } from 'node:os';
import type { Disk } from '../../host/disk.js';
import type { Job } from '../compiled.js';

/** Each thread has to load and warm up a compiler of its own, which less source than this does not pay back. */
const BYTES_PER_THREAD = 750_000;
/** V8's own compiler and collector keep a second core busy beside each thread. */
const CORES_PER_THREAD = 2;
const MOST_THREADS = 8;

/** How many threads pay for themselves on these jobs. */
export function threadsWorthUsing(jobs: Job[], disk: Disk, cores: () => number = availableParallelism): number {
  const affordable = jobs.length < 2 ? 1 : Math.min(Math.floor(cores() / CORES_PER_THREAD), MOST_THREADS);
  if (affordable < 2) return 1;
  const bytes = jobs.reduce((sum, { source }) => sum + (disk.stat(source)?.size ?? 0), 0);
  return Math.max(1, Math.min(affordable, Math.floor(bytes / BYTES_PER_THREAD)));
}
