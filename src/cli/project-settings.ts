import { isError } from '../build/problems.js';
import { loadSettings } from '../build/settings/load-settings.js';
import type { Settings } from '../build/settings/settings.js';
import { optionsOf, type Flags } from './flags.js';
import { printDiagnostics } from './print-diagnostics.js';

/** The project's settings with the flags on top. If they are wrong, prints why and gives undefined. */
export function settingsFor(flags: Flags, paths: string[] = []): Settings | undefined {
  const { settings, diagnostics } = loadSettings(optionsOf(flags, paths));
  if (!diagnostics.some(isError)) return settings;
  printDiagnostics(diagnostics, flags);
  return undefined;
}
