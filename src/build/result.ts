import type { Diagnostic } from '../diagnostics/diagnostic.js';

export interface BuildResult {
  /** False if there is an error, or a warning under `denyWarnings`. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** How many source files were compiled. */
  compiled: number;
  /** How many source files were found in the cache. */
  cached: number;
  /** The absolute paths of the files that were written, which leaves out those that were already right. */
  written: string[];
  /** The absolute paths of earlier outputs that were removed. */
  removed: string[];
  /** How long the build took. */
  milliseconds: number;
}

/** Told after each file that had to be compiled. */
export type OnProgress = (done: number, total: number) => void;

export const NO_WORK = {
  compiled: 0,
  cached: 0,
  written: [],
  removed: [],
  milliseconds: 0,
} satisfies Partial<BuildResult>;
