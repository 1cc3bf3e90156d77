import { join } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { readApp } from '../../project/app.js';
import type { Files } from '../../source/files.js';
import { isWithin } from '../../project/output-paths.js';

/** What is built when nothing is named: `src`, or the whole of a rew app that has an entry or globals elsewhere. */
export function defaultInput(folder: string, files: Files, report: (diagnostic: Diagnostic) => void): string {
  const src = join(folder, 'src');
  const app = readApp(folder, files, report);
  if (!app) return src;
  const parts = [app.main, ...app.entries.values(), ...(files.kindOf(app.globalsFolder) ? [app.globalsFolder] : [])];
  return parts.every((path) => isWithin(src, path)) ? src : folder;
}
