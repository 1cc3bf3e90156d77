import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { renderAnnotation, renderJson } from '../diagnostics/render-for-tools.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import type { Flags } from './flags.js';
import { stderr, type Channel } from './terminal.js';

/** Prints diagnostics in the style that the flags ask for. The styles for tools go to `forTools`. */
export function printDiagnostics(
  diagnostics: readonly Diagnostic[],
  flags: Flags = {},
  forTools: Channel = stderr,
): void {
  const workingDirectory = process.cwd();
  if (flags.diagnostics === 'json') return forTools.write(renderJson(diagnostics, workingDirectory));
  if (diagnostics.length === 0) return;
  if (flags.diagnostics === 'github') {
    const repository = process.env.GITHUB_WORKSPACE || workingDirectory;
    return forTools.write(diagnostics.map((each) => renderAnnotation(each, repository)).join(''));
  }
  const options = { workingDirectory, color: stderr.hasColor };
  stderr.write(diagnostics.map((each) => renderDiagnostic(each, options) + '\n').join(''));
}
