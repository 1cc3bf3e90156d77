import { resolve } from 'node:path';
import type { ModuleRecord } from './record.js';

/** The value `app`. `root` leads from the module's folder to the app's, and `config` is its `app.yaml` as JSON. */
export function appFor({ directory }: ModuleRecord, root: string, config: string): { path: string; config: unknown } {
  return { path: resolve(directory, root), config: JSON.parse(config) };
}
