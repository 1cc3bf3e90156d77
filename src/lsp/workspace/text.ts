import type { Position, Range, TextEdit } from 'vscode-languageserver';
import type { Location } from '../../diagnostics/diagnostic.js';
import { SourceFile, type Span } from '../../source/source-file.js';

/** A replacement for a range of offsets. Its lines end in `\n`. */
export interface Edit extends Span {
  text: string;
}

const clamp = (value: number, most: number): number => Math.max(0, Math.min(Math.trunc(value) || 0, most));

/**
 * A file's text as the compiler reads it, with `\n` line ends and no byte-order mark. Offsets are into that text, and
 * positions are the editor's, in UTF-16 units.
 */
export class Text extends SourceFile {
  private readonly lineEnd: string;
  /** How many columns the editor counts before the first line's text. */
  private readonly lead: number;

  /** `version` is the editor's, for a document that it has open. */
  constructor(
    path: string,
    content: string,
    readonly version?: number,
  ) {
    const lead = content.charCodeAt(0) === 0xfeff ? 1 : 0;
    super(path, content.slice(lead).replace(/\r\n?/g, '\n'), 0);
    this.lead = lead;
    this.lineEnd = /\r\n?|\n/.exec(content)?.[0] ?? '\n';
  }

  offsetAt({ line, character }: Position): number {
    if (line >= this.lineStarts.length) return this.text.length;
    const index = clamp(line, Infinity);
    return this.lineStarts[index] + clamp(character - (index === 0 ? this.lead : 0), this.lineText(index).length);
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, character: offset - this.lineStarts[line] + (line === 0 ? this.lead : 0) };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  spanOfLocation({ line, column, endLine, endColumn }: Location): Span {
    const at = (row: number, place: number): number =>
      Math.min((this.lineStarts[row - 1] ?? Infinity) + place - 1, this.text.length);
    return { start: at(line, column), end: at(endLine, endColumn) };
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The line that holds an offset, without its line end. */
  lineAround(offset: number): Span {
    const line = this.lineAt(offset);
    return { start: this.lineStarts[line], end: this.lineStarts[line] + this.lineText(line).length };
  }

  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.lineText(this.lineAt(offset)))?.[0] ?? '';
  }

  textEditOf(edit: Edit): TextEdit {
    return { range: this.rangeOf(edit), newText: edit.text.replaceAll('\n', this.lineEnd) };
  }

  /** The text after edits that do not overlap. */
  edited(edits: Edit[]): string {
    let result = '';
    let offset = 0;
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
      result += this.text.slice(offset, start) + text;
      offset = end;
    }
    return result + this.text.slice(offset);
  }
}

export const insertion = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

export const replacement = ({ start, end }: Span, text: string): Edit => ({ start, end, text });

/** A cursor at either end of a span is on it. */
export const touches = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;
