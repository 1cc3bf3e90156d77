import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { originalCompiler } from './original.js';
import type { CoffeeOptions, StandIn } from './types.js';

/** Source that does not compile. It has the shape of CoffeeScript's error, and all that rewc found beside. */
export interface SourceError extends SyntaxError {
  location: object;
  diagnostics: Diagnostic[];
}

export const isSourceError = (error: unknown): error is SourceError =>
  error instanceof SyntaxError && 'location' in error && 'diagnostics' in error;

/** Tools and their tests match CoffeeScript's wording and places, so its own error is taken where it has one. */
export function sourceError(code: string, options: CoffeeOptions, errors: Diagnostic[], standIn: StandIn): Error {
  const { helpers } = standIn.api;
  const { filename, literate, bare } = options;
  const [{ message, line, column, endLine, endColumn }] = errors;
  const location = {
    first_line: line - 1,
    first_column: column - 1,
    last_line: endLine - 1,
    last_column: endLine === line ? Math.max(endColumn - 2, column - 1) : Math.max(endColumn - 2, 0),
  };
  const original = thrownBy(() => originalCompiler(standIn.major).compile(code, { filename, literate, bare }));
  const error =
    original instanceof SyntaxError && 'location' in original
      ? original
      : thrownBy(() => helpers.throwSyntaxError(message, location));
  Object.defineProperty(error, 'diagnostics', { value: errors, configurable: true, writable: true });
  return helpers.updateSyntaxError(error, code, filename);
}

function thrownBy(action: () => unknown): unknown {
  try {
    return void action();
  } catch (error) {
    return error;
  }
}
