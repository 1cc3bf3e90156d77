import { isAbsolute, relative, sep } from 'node:path';
import type { Diagnostic, Location } from './diagnostic.js';
import { renderFrame } from './render-frame.js';
import { paletteFor, printable } from './render-text.js';

export interface RenderOptions {
  /** Paths are shown relative to this folder. */
  workingDirectory: string;
  color?: boolean;
}

/** A path as the user would type it from the working folder. */
export function displayPath(path: string, workingDirectory = process.cwd()): string {
  if (!isAbsolute(path)) return path;
  return relative(workingDirectory, path).replaceAll(sep, '/') || '.';
}

/** One diagnostic for people: the headline, a code frame, the fix and the notes. It ends with a line break. */
export function renderDiagnostic(diagnostic: Diagnostic, { workingDirectory, color = false }: RenderOptions): string {
  const { severity, code, message, help, notes = [] } = diagnostic;
  const paint = paletteFor(color);
  const place = ({ file, line, column }: Location): string =>
    `${printable(displayPath(file, workingDirectory))}:${line}:${column}:`;
  const lines = [
    `${paint.strong(place(diagnostic))} ${paint[severity](`${severity} ${code}:`)} ${paint.strong(printable(message))}`,
    ...renderFrame(diagnostic, paint[severity], paint.faint),
  ];
  if (help) lines.push(`  ${paint.help('help:')} ${printable(help)}`);
  for (const note of notes) {
    lines.push(`  ${place(note)} ${paint.note('note:')} ${printable(note.message)}`);
    lines.push(...renderFrame(note, paint.note, paint.faint));
  }
  return lines.join('\n') + '\n';
}
