import { NOWHERE } from '../../source/source-set.js';
import { BREAK, type Piece, type Writer } from './writer.js';

const SPACE = 32;

/** Hears where each piece of code came from, as the text is put together. */
export interface Marks {
  nextLine(): void;
  add(column: number, position: number): void;
}

/** Joins the pieces. The text ends with one line feed, unless it is empty. */
export function print(out: Writer, marks: Marks | null): string {
  let code = '';
  /** The length of the code up to its last line that is not blank. */
  let end = 0;
  let column = 0;
  /** Where the line's code starts, until the line has a mark. */
  let indent = -1;
  let marked = NOWHERE;
  for (let piece: Piece | null = out.first; piece !== null; piece = piece.next) {
    const { text, position } = piece;
    const { length } = text;
    if (length === 0) continue;
    if (position < NOWHERE) {
      if (code !== '') marks?.nextLine();
      column = length - 1;
      indent = position === BREAK ? column : -1;
      marked = NOWHERE;
      code += text;
      continue;
    }
    if (position !== marked && position !== NOWHERE && marks !== null) {
      let start = 0;
      while (start < length && text.charCodeAt(start) === SPACE) start++;
      if (start < length) {
        // Generated code that leads a line, such as an implicit `return`, belongs to what follows it.
        if (indent >= 0 && indent < column + start) marks.add(indent, position);
        marks.add(column + start, position);
        marked = position;
        indent = -1;
      }
    }
    column += length;
    code += text;
    end = code.length;
  }
  return end === 0 ? '' : `${code.slice(1, end)}\n`;
}

/** The source of the last mapped code at or before a line and column of the text, both counted from 0. */
export function positionAt(out: Writer, line: number, column: number): number | undefined {
  let current = 0;
  let found: number | undefined;
  let isFirst = true;
  print(out, {
    nextLine() {
      current++;
      isFirst = true;
    },
    add(at, position) {
      if (current < line || (current === line && (isFirst || at <= column))) found = position;
      isFirst = false;
    },
  });
  return found;
}
