import { join } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Files } from '../../source/files.js';
import { ancestorsOf } from '../paths.js';
import type { ProjectSettings } from './settings.js';

export interface FoundSettings {
  root: string;
  stored?: ProjectSettings;
  diagnostics: Diagnostic[];
}

export function findSettings(cwd: string, files: Files): FoundSettings {
  const root = ancestorsOf(cwd).find((folder) => files.readFile(join(folder, 'package.json'))) ?? cwd;
  return { root, diagnostics: [] };
}
