import { dirname, resolve } from 'node:path';
import { isCompileError } from '../../integrations/compile-error.js';
import { findEntry } from '../../integrations/loader/find-entry.js';
import { runHere, runUnderInspector } from '../../integrations/loader/start.js';
import { readSettings } from '../../integrations/settings.js';
import type { Flags } from '../flags.js';
import { printDiagnostics } from '../print-diagnostics.js';

export interface RunFlags extends Flags {
  entry?: string;
  /** The debugger's [host:]port. */
  inspect?: string;
  inspectBrk?: string;
}

export async function runCommand(name: string, args: string[], given: RunFlags): Promise<number> {
  const { entry, inspect, inspectBrk, ...flags } = given;
  try {
    const path = findEntry(name, entry);
    // A program has the settings of its own project, wherever it is started from.
    const options = { ...flags, cwd: dirname(path), cacheDir: flags.cacheDir && resolve(flags.cacheDir) };
    const program = { path, args, options, settings: readSettings(options).settings };
    if (inspectBrk) return await runUnderInspector(program, `--inspect-brk=${inspectBrk}`);
    if (inspect) return await runUnderInspector(program, `--inspect=${inspect}`);
    runHere(program, (diagnostics) => printDiagnostics(diagnostics, flags));
    return 0;
  } catch (error) {
    if (!isCompileError(error)) throw error;
    printDiagnostics(error.diagnostics, flags);
    return 1;
  }
}
