// Output is a linked list of pieces, so that text can be written in one order and stand in another at no cost: a
// function's `var` list is known only after its body, and temporary variables are not numbered from left to right.
import { NOWHERE } from '../../source/source-set.js';

/** In place of a position: the piece is a line break and the indentation after it. */
export const BREAK = -1;
/** The same inside a literal, where no comment may go. */
export const LITERAL_BREAK = -2;

export class Piece {
  constructor(
    public text: string,
    /** The source position that the text maps to, `NOWHERE`, or one of the breaks. Only a break holds a line feed. */
    public position: number,
    public next: Piece | null,
  ) {}

  /** Puts a new piece straight after this one. Where this may be the writer's last, use `Writer.insert`. */
  insert(text: string, position: number): Piece {
    return (this.next = new Piece(text, position, this.next));
  }
}

/** Pieces that are written but have no place yet. */
export interface Run {
  first: Piece;
  last: Piece;
}

const INDENT = '  ';
const breakAt = (depth: number): string => `\n${INDENT.repeat(depth)}`;
const COMMON_BREAKS = Array.from({ length: 32 }, (_, depth) => breakAt(depth));

/** Every line starts with a break, the first too. */
export class Writer {
  readonly first = new Piece('', NOWHERE, null);
  last = this.first;
  /** The indentation of the next line. */
  depth = 0;
  /** How many lines have been started, apart from those in literals. */
  lineCount = 0;

  write(text: string, position: number = NOWHERE): void {
    this.last = this.last.next = new Piece(text, position, null);
  }

  /** Writes a piece whose text may change, or that others will be inserted after. */
  reserve(text = '', position: number = NOWHERE): Piece {
    return (this.last = this.last.next = new Piece(text, position, null));
  }

  /** Writes the user's own text, which may span lines. */
  literal(text: string, position: number): void {
    if (!text.includes('\n')) return this.write(text, position);
    text.split('\n').forEach((line, index) => {
      if (index > 0) this.write('\n', LITERAL_BREAK);
      this.write(line, position);
    });
  }

  line(): void {
    this.lineCount++;
    this.write(this.lineBreak, BREAK);
  }

  blankLine(): void {
    this.write('\n', BREAK);
  }

  get lineBreak(): string {
    return this.depth < COMMON_BREAKS.length ? COMMON_BREAKS[this.depth] : breakAt(this.depth);
  }

  /** Keeps what `write` writes out of the text, for `append` or `insert` to place. */
  aside(write: () => void): Run {
    const { last } = this;
    const first = (this.last = new Piece('', NOWHERE, null));
    write();
    const run = { first, last: this.last };
    this.last = last;
    return run;
  }

  append(run: Run): void {
    this.last.next = run.first;
    this.last = run.last;
  }

  /** Writes again what follows `first`, up to `last`. */
  repeat({ first, last }: Run): void {
    for (let piece = first; piece !== last && piece.next; piece = piece.next)
      this.write(piece.next.text, piece.next.position);
  }

  insert(after: Piece, run: Run): void {
    run.last.next = after.next;
    after.next = run.first;
    if (this.last === after) this.last = run.last;
  }
}

/** The text of a run that has not been placed. */
export function textOf({ first }: Run): string {
  let text = '';
  for (let piece: Piece | null = first; piece; piece = piece.next) text += piece.text;
  return text;
}
