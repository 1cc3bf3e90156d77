import { dirname } from 'node:path';
import { isWithin } from '../project/output-paths.js';
import { realPathOf } from './disk.js';

/**
 * What an untrusted build may use: its project, and the paths that the user named. A named path that passes through
 * the project adds nothing, since the project's own links decide where it leads.
 */
export function boundsOf(root: string, named: (string | undefined)[]): string[] {
  const project = realPathOf(root);
  const passesThrough = (path: string): boolean =>
    isWithin(project, realPathOf(path)) || (path !== dirname(path) && passesThrough(dirname(path)));
  return [project, ...named.flatMap((path) => (path === undefined || passesThrough(path) ? [] : realPathOf(path)))];
}
