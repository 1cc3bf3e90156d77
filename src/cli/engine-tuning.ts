// A build of a few seconds ends before V8 has optimised all its hot code, so it pays to tell V8 how to spend its time.
import { readdirSync } from 'node:fs';
import { availableParallelism, getPriority, setPriority } from 'node:os';
import { attempt } from '../host/disk.js';
import { loadPackage } from '../source/load-package.js';

/** A smaller build would not win back the time that node:v8 takes to load. */
const FEWEST_FILES = 40;
/**
 * With less to inline, V8 gets to each function sooner, and with more room it collects less often. Most other flags are
 * unsafe here: V8 aborts if one changes while its helpers are compiling.
 */
const TUNED_FLAGS = '--max-inlined-bytecode-size-cumulative=100 --semi-space-growth-factor=4';
const USUAL_FLAGS = '--max-inlined-bytecode-size-cumulative=920 --semi-space-growth-factor=2';
/** Node gives V8 this many threads, however few cores there are. */
const HELPER_THREADS = 4;
/** With more, a busy machine would starve the helpers. */
const HELPER_NICENESS = 5;

function setFlags(flags: string): void {
  loadPackage<typeof import('node:v8')>('node:v8').setFlagsFromString(flags);
}

/** On two cores, the build waits an eighth of its time for V8's helpers. Only Linux gives each thread a priority. */
function putMainThreadFirst(): void {
  if (process.platform !== 'linux' || availableParallelism() >= HELPER_THREADS) return;
  const priority = Math.min(getPriority() + HELPER_NICENESS, 19);
  // Another namespace's /proc would list other processes' numbers.
  const threads = attempt(() => readdirSync('/proc/self/task').map(Number)) ?? [];
  if (!threads.includes(process.pid)) return;
  for (const thread of threads) if (thread !== process.pid) attempt(() => setPriority(thread, priority));
}

/** Changes the whole process, so it is for the command alone and never for the API. */
export class EngineTuning {
  private isTuned = false;

  tuneFor(files: number): void {
    if (this.isTuned || files < FEWEST_FILES) return;
    this.isTuned = true;
    setFlags(TUNED_FLAGS);
    putMainThreadFirst();
  }

  /** V8 refuses a code cache that was stored under other flags. */
  restoreFlags(): void {
    if (this.isTuned) setFlags(USUAL_FLAGS);
  }
}
