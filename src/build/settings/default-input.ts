import { join } from 'node:path';
import type { Files } from '../../source/files.js';

/** What is built when nothing is named: `src`, or the whole of a rew app. */
export function defaultInput(folder: string, files: Files): string {
  return files.kindOf(join(folder, 'app.yaml')) === 'file' ? folder : join(folder, 'src');
}
