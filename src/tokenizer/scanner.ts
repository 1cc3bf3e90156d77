import type { Edition } from '../source/edition.js';
import { nestedTooDeeply, NESTING_LIMIT } from '../diagnostics/catalog/syntax.js';
import { TOKEN_LIMIT, tooLarge } from '../diagnostics/catalog/text.js';
import type { Problem } from '../diagnostics/define.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { Char, isSpace } from './characters.js';
import { Kind, Token } from './token.js';

/** Ends the scan, which would otherwise overflow the stack or the heap. */
export class PastLimit extends Error {
  constructor(readonly problem: Problem) {
    super();
  }
}

/** The tokenizer's place in the text, and what it must remember of the last token. */
export class Scanner {
  readonly tokens: Token[] = [];
  offset = 0;
  /** The last token that was not trivia, or `LineBreak` at the start of a line. */
  previous = Kind.LineBreak;
  /** Whether white space followed that token. */
  spaced = false;
  /** How many interpolations and elements are open. */
  depth = 0;
  private readonly lastOffsets = new Map<string, number>();

  constructor(
    readonly text: string,
    readonly base: number,
    readonly reporter: Reporter,
    /** Scans code up to the `}` that ends an interpolation. Strings and JSX call back through this. */
    readonly scanCode: (scanner: Scanner) => void,
    readonly edition: Edition | undefined,
    readonly isVersionOne: boolean,
  ) {}

  at(offset: number): number {
    return this.text.charCodeAt(offset);
  }

  /** Makes a token of the text from the current offset to `end`. */
  emit(kind: Kind, end: number, text = this.text.slice(this.offset, end)): void {
    this.emitTrivia(kind, end, text);
    this.previous = kind;
    this.spaced = false;
  }

  emitTrivia(kind: Kind, end: number, text = this.text.slice(this.offset, end)): void {
    const count = this.tokens.push(new Token(kind, text, this.base + this.offset, this.base + end));
    if (count > TOKEN_LIMIT) throw new PastLimit(tooLarge('tokens'));
    this.offset = end;
  }

  report(problem: Problem, start: number, end: number): void {
    this.reporter.report(problem, { start: this.base + start, end: this.base + end });
  }

  /** Reports the text up to `end`, and makes it a token that the parser passes over in silence. */
  reject(problem: Problem, end: number, markedEnd = end): void {
    this.report(problem, this.offset, markedEnd);
    this.emit(Kind.Invalid, end);
  }

  skipSpace(offset: number): number {
    while (isSpace(this.at(offset))) offset++;
    return offset;
  }

  lineEnd(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }

  /** Whether `needle` occurs anywhere after the current offset. */
  hasAhead(needle: string): boolean {
    let last = this.lastOffsets.get(needle);
    if (last === undefined) this.lastOffsets.set(needle, (last = this.text.lastIndexOf(needle)));
    return last > this.offset;
  }

  /** Scans an interpolation whose opening ends at `codeStart`. False if the text ends before its `}`. */
  scanInterpolation(codeStart: number): boolean {
    this.emit(Kind.InterpolationStart, codeStart);
    this.descend();
    this.scanCode(this);
    this.depth--;
    const closed = this.at(this.offset) === Char.CloseBrace;
    if (closed) this.emit(Kind.InterpolationEnd, this.offset + 1);
    return closed;
  }

  /** Enters an interpolation or an element. */
  descend(): void {
    if (++this.depth > NESTING_LIMIT) throw new PastLimit(nestedTooDeeply());
  }

  /** Takes back the tokens from `tokenCount` on, which began at `offset`. */
  rewind(tokenCount: number, offset: number): void {
    this.tokens.length = tokenCount;
    this.offset = offset;
  }

  /** Gives up on a literal that never ends: its first line is rejected, or all the rest if it may span lines. */
  rejectUnclosed(problem: Problem, openingLength: number, spansLines: boolean): void {
    // Inside another literal, scanning the rest again for each level would take exponential time.
    const end = spansLines || this.depth > 0 ? this.text.length : this.lineEnd(this.offset);
    this.reject(problem, end, this.offset + openingLength);
  }
}
