import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { renderDiagnostic } from '../diagnostics/render.js';

const CODE = 'ERR_REWC_COMPILE';

export const renderDiagnostics = (diagnostics: readonly Diagnostic[], color = false): string =>
  diagnostics.map((each) => renderDiagnostic(each, { workingDirectory: process.cwd(), color })).join('\n');

/** Thrown where a host has no other way to hear that source or settings are wrong. */
export class CompileError extends SyntaxError {
  readonly code = CODE;
  declare readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    super(renderDiagnostics(diagnostics).trimEnd());
    // The message already shows them, and the frames would be the compiler's.
    Object.defineProperty(this, 'diagnostics', { value: diagnostics });
    this.stack = `${this.name}: ${this.message}`;
  }
}

/** Also true of one that has crossed from another thread, which loses its class. */
export const isCompileError = (error: unknown): error is CompileError => (error as CompileError | null)?.code === CODE;
