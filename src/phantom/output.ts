import { ENDS_OPERAND, isTrivia, Kind, kindSet, type Token } from '../tokenizer/token.js';

/** What may end a line that is complete or only waits for a block, besides an operand. */
const ENDS_LINE = kindSet(
  ...[Kind.Arrow, Kind.Then, Kind.Else, Kind.Try, Kind.Catch, Kind.Finally, Kind.Loop, Kind.Class],
  ...[Kind.Return, Kind.Jump, Kind.Yield, Kind.JsxEnd, Kind.Ellipsis, Kind.Reserved, Kind.Semicolon],
);
const BEFORE_STATEMENT = kindSet(Kind.Semicolon, Kind.Then, Kind.Else, Kind.Try, Kind.Finally, Kind.Export);

/** The expanded tokens of one file, and what can be told from them about the place that comes next. */
export class Output {
  readonly tokens: Token[] = [];
  /** The indentation of the current line. */
  indent = '';
  /** Whether the current line has only its indentation so far. */
  atLineStart = true;
  private lastCode: Token | undefined;
  private lineHasCode = false;
  /** The open levels of indentation. */
  private readonly levels = [{ width: 0, holdsStatements: true }];

  push(token: Token): void {
    const { kind } = token;
    if (kind === Kind.LineBreak) {
      this.indent = token.text.slice(1);
      this.atLineStart = true;
      this.lineHasCode &&= this.tokens.at(-1)?.kind === Kind.Backslash;
    } else if (kind === Kind.Space) {
      // What follows an erased word must not become indentation.
      if (this.atLineStart) return;
    } else {
      this.atLineStart = false;
      if (!isTrivia(kind)) {
        if (!this.lineHasCode) this.enterLine();
        this.lineHasCode = true;
        this.lastCode = token;
      }
    }
    this.tokens.push(token);
  }

  /** Adds the space that indents a file's first line. */
  indentFirstLine(space: Token): void {
    this.indent = space.text;
    this.tokens.push(space);
  }

  get atStatementStart(): boolean {
    const last = this.lastCode;
    if (!last) return true;
    if (this.lineHasCode)
      return BEFORE_STATEMENT[last.kind] === 1 || (last.kind === Kind.Identifier && last.text === 'pub');
    const width = this.indent.length;
    const level = this.levels.findLast((open) => open.width <= width);
    return this.endsLine() && (level?.width !== width || level.holdsStatements);
  }

  private endsLine(): boolean {
    const kind = this.lastCode?.kind ?? Kind.Semicolon;
    return ENDS_OPERAND[kind] === 1 || ENDS_LINE[kind] === 1;
  }

  private enterLine(): void {
    const { levels } = this;
    const width = this.indent.length;
    while (levels[levels.length - 1].width > width) levels.pop();
    if (levels[levels.length - 1].width === width) return;
    levels.push({ width, holdsStatements: this.endsLine() });
  }
}
