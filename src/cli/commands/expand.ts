import type { Flags } from '../flags.js';

export function expandCommand(file: string, flags: Flags): Promise<number> {
  return Promise.reject(new Error(`expand is not available yet: ${JSON.stringify([file, flags])}`));
}
