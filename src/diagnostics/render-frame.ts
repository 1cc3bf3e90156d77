import type { Location } from './diagnostic.js';
import { printable, widthOf, type Paint } from './render-text.js';

const show = (text: string): string => printable(text).replaceAll('\t', '    ');

/** The source line of a location, and under it a row of marks. No lines if the location has no text. */
export function renderFrame(location: Location, paintMarks: Paint, paintGutter: Paint): string[] {
  const { excerpt, line, column, endLine, endColumn } = location;
  if (!excerpt) return [];
  const start = column - excerpt.column;
  const end = endLine === line ? endColumn - excerpt.column : excerpt.text.length;
  const cut = excerpt.column > 1 ? '…' : '';
  const indent = ' '.repeat(widthOf(cut + show(excerpt.text.slice(0, start))));
  const marks = '^'.repeat(Math.max(1, widthOf(show(excerpt.text.slice(start, end)))));
  const number = String(line).padStart(4);
  return [
    `${paintGutter(`${number} |`)} ${cut}${show(excerpt.text)}`.trimEnd(),
    `${paintGutter(`${' '.repeat(number.length)} |`)} ${indent}${paintMarks(marks)}`,
  ];
}
