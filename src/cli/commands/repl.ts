import { isCompileError } from '../../integrations/compile-error.js';
import { startRepl } from '../../repl/start.js';
import type { Flags } from '../flags.js';
import { printDiagnostics } from '../print-diagnostics.js';

export function replCommand(flags: Flags): number {
  try {
    const report = flags.diagnostics && flags.diagnostics !== 'pretty' ? printDiagnostics : undefined;
    startRepl({ settings: flags, report: report && ((diagnostics) => report(diagnostics, flags)) });
    return 0;
  } catch (error) {
    if (!isCompileError(error)) throw error;
    printDiagnostics(error.diagnostics, flags);
    return 1;
  }
}
