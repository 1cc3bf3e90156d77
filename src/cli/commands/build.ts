import { Builder } from '../../build/builder.js';
import { optionsOf, type Flags } from '../flags.js';
import { printDiagnostics } from '../print-diagnostics.js';

export async function buildCommand(paths: string[], flags: Flags, dryRun = false): Promise<number> {
  const builder = new Builder(optionsOf(flags, paths));
  const result = await builder.run({ dryRun });
  if (!dryRun) builder.saveCache();
  printDiagnostics(result.diagnostics, flags);
  return result.ok ? 0 : 1;
}

export const checkCommand = (paths: string[], flags: Flags): Promise<number> => buildCommand(paths, flags, true);
