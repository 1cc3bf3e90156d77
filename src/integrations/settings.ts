import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isError } from '../build/problems.js';
import { loadSettings, type LoadedSettings } from '../build/settings/load-settings.js';
import type { CommandOptions } from '../build/settings/settings.js';
import { CompileError } from './compile-error.js';

/** The settings for compiling in memory, and the files that they came from. Throws if they are wrong. */
export function readSettings(options: CommandOptions): Omit<LoadedSettings, 'diagnostics'> {
  const { settings, diagnostics, dependencies } = loadSettings({ ...options, isRun: true });
  if (diagnostics.some(isError)) throw new CompileError(diagnostics);
  // Running a lone script must not leave a node_modules folder beside it.
  const modules = join(settings.root, 'node_modules');
  const isLitter =
    settings.cacheDir.startsWith(modules) && !existsSync(modules) && !existsSync(join(settings.root, 'package.json'));
  return { settings: { ...settings, cache: settings.cache && !isLitter }, dependencies };
}
