import type { Flags } from '../flags.js';

export interface RunFlags extends Flags {
  entry?: string;
  /** The debugger's [host:]port. */
  inspect?: string;
  inspectBrk?: string;
}

export function runCommand(file: string, args: string[], flags: RunFlags): Promise<number> {
  return Promise.reject(new Error(`run is not available yet: ${JSON.stringify([file, args, flags])}`));
}
