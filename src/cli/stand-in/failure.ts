import { isCompileError } from '../../integrations/compile-error.js';
import { isSourceError } from '../../integrations/stand-in/errors.js';
import { printDiagnostics } from '../print-diagnostics.js';
import { stderr } from '../terminal.js';

/** Prints all the errors of a source that does not compile, or the stack of what a script threw. */
export function printFailure(error: unknown): void {
  if (isCompileError(error) || isSourceError(error)) printDiagnostics(error.diagnostics);
  else stderr.write(`${(error as Error | null)?.stack || String(error)}\n`);
}
