import { Mark, type Fragment } from '../generator/fragments.js';

const LINE_FEED = 10;
const SPACE = 32;

/** One line of output. */
export interface Line {
  text: string;
  /** Pairs of a column and the source position of the code there, in order. */
  marks: number[];
  /** Whether it starts inside a literal, such as a template. */
  inLiteral: boolean;
}

export const plainLine = (text: string): Line => ({ text, marks: [], inLiteral: false });

/** Lays fragments out as lines, and notes where each piece of code came from. */
export function toLines(fragments: Fragment[]): Line[] {
  const writer = new LineWriter();
  writer.writeAll(fragments);
  return writer.lines;
}

class LineWriter {
  private line = plainLine('');
  readonly lines = [this.line];
  /** The position of the last mark on this line. */
  private marked = 0;

  writeAll(outermost: Fragment[]): void {
    // Groups nest as deeply as the code does, so they get a stack of their own.
    const lists: Fragment[][] = [];
    const indexes: number[] = [];
    let list: Fragment[] | undefined = outermost;
    let index = 0;
    while (list) {
      if (index === list.length) {
        list = lists.pop();
        index = indexes.pop() ?? 0;
        continue;
      }
      const fragment: Fragment = list[index++];
      if (fragment.fragments) {
        lists.push(list);
        indexes.push(index);
        list = fragment.fragments;
        index = 0;
      } else this.write(fragment.code, fragment.position);
    }
  }

  private write(code: string, position: number): void {
    let from = 0;
    let unmarked = position !== this.marked;
    for (let offset = 0; offset < code.length; offset++) {
      const character = code.charCodeAt(offset);
      if (character > SPACE) {
        if (unmarked && position !== 0)
          this.line.marks.push(this.line.text.length + offset - from, (this.marked = position));
        unmarked = false;
      } else if (character <= Mark.Escape ? character !== 0 : character === LINE_FEED) {
        this.line.text += code.slice(from, offset);
        if (character === Mark.Position) {
          const end = code.indexOf('\x02', offset);
          position = Number(code.slice(offset + 1, end));
          offset = end;
        } else if (character === Mark.Escape) this.line.text += String.fromCharCode(Number(code[++offset]));
        else {
          this.lines.push((this.line = { text: '', marks: [], inLiteral: character === Mark.LiteralBreak }));
          this.marked = 0;
        }
        from = offset + 1;
        unmarked = position !== this.marked;
      }
    }
    this.line.text += from === 0 ? code : code.slice(from);
  }
}
