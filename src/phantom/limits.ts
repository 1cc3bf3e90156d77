import { limitPassed } from '../diagnostics/catalog/phantom.js';
import type { Problem } from '../diagnostics/define.js';

/** Each holds for one compiled file with all that it includes. docs/phantom.md lists them. */
const LIMITS = {
  'added tokens': 2_000_000,
  'added characters': 50_000_000,
  'nested replacements': 1_000,
  'levels of include depth': 200,
  'included files': 10_000,
};

export const PRESET_SECONDS = 2;
export const ALL_PRESETS_SECONDS = 5;
/** Added for each use in the source, so that the limit stops what multiplies and not a file that is merely long. */
export const MILLISECONDS_PER_USE = 10;

export type Limit = keyof typeof LIMITS;

export function checkLimit(limit: Limit, amount: number): Problem | undefined {
  return amount > LIMITS[limit] ? limitPassed(LIMITS[limit], limit) : undefined;
}

/** Thrown once a limit has been reported, since going on would only pass it again. */
export class ExpansionStopped extends Error {}
