import type { BuildOptions } from './settings.js';
import { findFaults, normalize } from './validate.js';

/** Throws if a caller's options are wrong, since that is a fault in the calling program and not in the project. */
export function checkOptions({ cwd, ...settings }: BuildOptions): BuildOptions {
  const [fault] = findFaults(settings);
  if (fault) throw new TypeError(fault.problem.message);
  return { ...normalize(settings), cwd };
}
