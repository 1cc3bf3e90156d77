import type { BuildOptions } from './settings.js';
import { findProblems, normalize } from './validate.js';

/** Throws if a caller's options are wrong, since that is a bug in the calling program and not in the project. */
export function checkOptions({ cwd, ...settings }: BuildOptions): BuildOptions {
  const [first] = findProblems(settings);
  if (first) throw new TypeError(first.problem.message);
  return { ...normalize(settings), cwd };
}
