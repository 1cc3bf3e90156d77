import type { Diagnostic, Location } from './diagnostic.js';
import { displayPath } from './render.js';

/** All the diagnostics of a build as one JSON array, on one line. */
export function renderJson(diagnostics: readonly Diagnostic[], workingDirectory: string): string {
  const relocate = (location: Location): Location => ({
    ...location,
    file: displayPath(location.file, workingDirectory),
    excerpt: undefined,
  });
  return JSON.stringify(diagnostics.map((each) => ({ ...relocate(each), notes: each.notes?.map(relocate) }))) + '\n';
}

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** A workflow command, which GitHub Actions shows as an annotation. `repository` is where its paths start. */
export function renderAnnotation(diagnostic: Diagnostic, repository: string): string {
  const { severity, code, line, column, endLine, endColumn, help, notes = [] } = diagnostic;
  const file = escapeProperty(displayPath(diagnostic.file, repository));
  const lastColumn = endLine === line ? `,endColumn=${Math.max(column, endColumn - 1)}` : '';
  const text = [
    diagnostic.message,
    ...(help ? [`help: ${help}`] : []),
    ...notes.map((note) => `${displayPath(note.file, repository)}:${note.line}:${note.column}: note: ${note.message}`),
  ].join('\n');
  const place = `file=${file},line=${line},col=${column},endLine=${endLine}${lastColumn}`;
  return `::${severity} ${place},title=${code}::${escapeData(text)}\n`;
}
