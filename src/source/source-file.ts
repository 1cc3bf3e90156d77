/** A range of positions in a `SourceSet`. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Where a file or an expansion entered the program, shown as a note under an error inside it. */
export interface Origin extends Span {
  note: string;
}

/** Drops a byte-order mark and makes every line end `\n`, so that all later stages see one form. */
export function normalizeText(text: string): string {
  const body = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  return body.includes('\r') ? body.replace(/\r+\n|\r/g, '\n') : body;
}

/** One file's text. Its positions run from `base` to `base + text.length`. */
export class SourceFile {
  private starts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly base: number,
    readonly includedAt?: Origin,
  ) {}

  /** The offset of each line, worked out on first use. */
  get lineStarts(): number[] {
    if (this.starts) return this.starts;
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1);
    return (this.starts = starts);
  }

  /** The line, counted from 0, that holds an offset into the text. */
  lineAt(offset: number): number {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  lineText(line: number): string {
    const starts = this.lineStarts;
    return this.text.slice(starts[line], line + 1 < starts.length ? starts[line + 1] - 1 : undefined);
  }
}
