import { strayDedent, unclosedBracket, unindented, unopenedBracket } from '../../diagnostics/catalog/syntax.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { Kind, Token } from '../../tokenizer/token.js';
import { CLOSER_OF } from './kinds.js';

/** The indentation of a file's code, or of the code in one interpolation. */
export class Indentation {
  /** The widths of the open blocks, outermost first. */
  readonly levels: number[];
  /** The width of the current statement. After a dedent that matches no block, it is more than the last level. */
  current: number;
  /** How much further than that the statement's continuation lines are indented. */
  continuation = 0;
  /** In CoffeeScript 1, how far the last dedent stopped short of a block's level. */
  excess = 0;
  /** The character that the open blocks are indented with. */
  character = '';
  /** Whether it is that of an attribute on its tag's line, whose continuation lines are the outer statement's too. */
  isShared = false;

  constructor(base: number) {
    this.levels = [base];
    this.current = base;
  }

  get level(): number {
    return this.levels[this.levels.length - 1];
  }
}

export const endsBracket = ({ kind }: Token): boolean =>
  kind === Kind.CloseParen || kind === Kind.CloseBracket || kind === Kind.CloseBrace;

/** Keeps brackets and blocks properly nested in the output, whatever the input, so that the parser can recover. */
export class Nesting {
  readonly output: Token[] = [];
  indentation = new Indentation(0);
  private readonly open: Token[] = [];
  private readonly outerIndentations: Indentation[] = [];

  constructor(protected readonly reporter: Reporter) {}

  protected get isInInterpolation(): boolean {
    return this.outerIndentations.length > 0;
  }

  protected get isAmongStatements(): boolean {
    return this.innermost === undefined || this.innermost.kind === Kind.Indent;
  }

  get innermost(): Token | undefined {
    return this.open[this.open.length - 1];
  }

  get isInChildElement(): boolean {
    return this.open.at(-2)?.kind === Kind.JsxStart;
  }

  get last(): Token | undefined {
    return this.output[this.output.length - 1];
  }

  /** Adds a token of layout, placed where the code before it ends. */
  mark(kind: Kind): Token {
    const position = this.last?.end ?? 0;
    const token = new Token(kind, '', position, position);
    this.output.push(token);
    return token;
  }

  indent(width: number, first: Token): void {
    const token = new Token(Kind.Indent, '', first.start, first.end);
    this.output.push(token);
    this.open.push(token);
    this.indentation.levels.push(width);
    this.indentation.current = width;
    this.indentation.continuation = 0;
  }

  /** Closes the blocks deeper than `width`. `expectsLevel` says that `first` starts a statement of an open block. */
  dedent(width: number, first: Token, expectsLevel: boolean): void {
    const { indentation } = this;
    const { levels } = indentation;
    const depth = levels.length;
    if (width < levels[0] && !this.isInInterpolation) this.reporter.report(unindented(), first);
    // A closing bracket need not line up with anything: it ends one block here, and the rest when it is matched.
    const closesBracket = endsBracket(first);
    while (levels.length > 1 && indentation.level > width) {
      this.closeBlock();
      if (closesBracket) width = indentation.level;
    }
    levels[0] = Math.min(levels[0], width);
    indentation.current = width;
    if (expectsLevel && levels.length < depth && width > indentation.level && this.isAmongStatements) {
      this.reporter.report(strayDedent(width, indentation.level), first);
    }
  }

  openBracket(token: Token): void {
    this.open.push(token);
  }

  openInterpolation(token: Token, indentation: Indentation): void {
    this.open.push(token);
    this.outerIndentations.push(this.indentation);
    this.indentation = indentation;
  }

  closeBracket(token: Token): void {
    const isHard = !endsBracket(token);
    let index = this.open.length - 1;
    for (; index >= 0 && CLOSER_OF[this.open[index].kind] !== token.kind; index--) {
      if (!isHard && this.open[index].kind === Kind.InterpolationStart) index = 0;
    }
    if (index < 0) return this.rejectCloser(token);
    this.closeDownTo(index + 1);
    this.open.pop();
    if (token.kind === Kind.InterpolationEnd) this.closeInterpolation();
  }

  private closeInterpolation(): void {
    const inner = this.indentation;
    const outer = (this.indentation = this.outerIndentations.pop() ?? inner);
    if (inner.isShared) outer.continuation = inner.continuation;
  }

  /** Closes all but the outermost `count` brackets and blocks. */
  closeDownTo(count: number): void {
    while (this.open.length > count) {
      if (this.innermost?.kind === Kind.Indent) this.closeBlockInBrackets();
      else this.abandonBracket();
    }
  }

  protected closeBlockInBrackets(): void {
    const { indentation } = this;
    const { current, level } = indentation;
    this.closeBlock();
    indentation.current = indentation.level + ((current - level) % (level - indentation.level));
  }

  protected closeBlock(): void {
    while (this.innermost && this.innermost.kind !== Kind.Indent) this.abandonBracket();
    this.open.pop();
    this.indentation.levels.pop();
    this.mark(Kind.Dedent);
  }

  private abandonBracket(): void {
    const token = this.open.pop();
    if (!token) return;
    this.reporter.report(unclosedBracket(token.text), token);
    token.kind = Kind.Invalid;
  }

  private rejectCloser(token: Token): void {
    const opener = this.open.findLast(({ kind }) => kind !== Kind.Indent);
    token.kind = Kind.Invalid;
    if (!opener || opener.kind < Kind.OpenParen || opener !== this.innermost) {
      return this.reporter.report(unopenedBracket(token.text), token);
    }
    // `(a]` is one mistake, not two.
    this.reporter.report(unopenedBracket(token.text, opener.text), token, [{ ...opener, note: 'it is opened here' }]);
    opener.kind = Kind.Invalid;
    this.open.pop();
  }
}
