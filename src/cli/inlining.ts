// A build of a few seconds ends before V8 has optimised all its hot code. With less to inline, V8 gets to each function
// sooner: the corpus builds in about a sixth less time, and ten copies of it in the same time as before.
import { loadPackage } from '../source/load-package.js';

/** A smaller build would not win back the time that node:v8 takes to load. */
const FEWEST_FILES = 40;
const BRIEF_BUDGET = 200;
const DEFAULT_BUDGET = 920;

function setBudget(bytes: number): void {
  loadPackage<typeof import('node:v8')>('node:v8').setFlagsFromString(
    `--max-inlined-bytecode-size-cumulative=${bytes}`,
  );
}

/** Changes the whole process, so it is for the command alone and never for the API. */
export class Inlining {
  private isLimited = false;

  limitFor(files: number): void {
    if (this.isLimited || files < FEWEST_FILES) return;
    this.isLimited = true;
    setBudget(BRIEF_BUDGET);
  }

  /** V8 refuses a code cache that was stored under other flags. */
  restore(): void {
    if (this.isLimited) setBudget(DEFAULT_BUDGET);
  }
}
