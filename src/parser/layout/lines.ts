// The first half of layout. It drops white space and comments, and says what the line breaks meant with `Newline`,
// `Indent` and `Dedent` tokens. A break means nothing if the line before it or after it is plainly unfinished.
import { tabAsSpace } from '../../diagnostics/catalog/editions.js';
import { commentAfterAt, mixedIndentation, strayBackslash } from '../../diagnostics/catalog/syntax.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { describeCharacter } from '../../tokenizer/characters.js';
import { ENDS_OPERAND, isTrivia, Kind, kindSet, type Token } from '../../tokenizer/token.js';
import { continuesLine } from '../liberal/continuations.js';
import type { Reading } from '../reading.js';
import type { CommentCollector } from './comments.js';
import { Flag } from './flags.js';
import { Interpolations } from './interpolations.js';
import { MAY_NAME_METHOD, namesMethod } from './keyword-methods.js';
import { CHAINS, CLOSER_OF, CLOSES, introducesBlock, STARTS_ARGUMENT } from './kinds.js';
import { Indentation, Nesting } from './nesting.js';
import { OldNesting } from './old-nesting.js';

const AWAITS_OPERAND = kindSet(
  Kind.Dot,
  Kind.SoakDot,
  Kind.SoakPrototype,
  Kind.Pipe,
  Kind.Coalesce,
  Kind.Otherwise,
  Kind.Bang,
  Kind.Additive,
  Kind.Multiplicative,
  Kind.Power,
  Kind.Shift,
  Kind.Compare,
  Kind.BitAnd,
  Kind.BitXor,
  Kind.BitOr,
  Kind.And,
  Kind.Or,
  Kind.Relation,
  Kind.Unary,
  Kind.Do,
  Kind.Extends,
);

/** These go on with a statement that began on an earlier line, so they need not line up with a block. */
export const STARTS_CLAUSE = kindSet(Kind.Then, Kind.Else, Kind.Catch, Kind.Finally);

const HEADS_BLOCK = kindSet(Kind.If, Kind.Else, Kind.For, Kind.While, Kind.Loop, Kind.When, Kind.Catch, Kind.Class);

const ONLY_STARTS_STATEMENT = kindSet(Kind.Return, Kind.Jump, Kind.Export);

/** Empty parentheses with no arrow start none, and nor does `++` with no operand. */
function startsStatement(tokens: Token[], index: number): boolean {
  const kindAfter = (at: number): Kind => tokens[tokens[at + 1]?.kind === Kind.Space ? at + 2 : at + 1]?.kind;
  const { kind } = tokens[index];
  if (kind === Kind.Update) return STARTS_ARGUMENT[kindAfter(index)] === 1;
  if (kind === Kind.OpenParen && tokens[index + 1]?.kind === Kind.CloseParen)
    return kindAfter(index + 1) === Kind.Arrow;
  return STARTS_ARGUMENT[kind] === 1 || ONLY_STARTS_STATEMENT[kind] === 1;
}

export class LineReader {
  private readonly nesting: Nesting;
  private readonly interpolations: Interpolations;
  /** The break before the next token of code, if there is one. */
  private lineBreak: Token | null = null;
  private backslash: Token | null = null;
  /** Whether a block comment leads the line, so that its code does not start at the indentation. */
  private ledByComment = false;
  private firstOnLine: Token | null = null;
  private hasMixedTabs = false;
  private lineStart = 0;
  private lineWidth = 0;
  /** That of the file's first line, if a backslash has carried it on before any code. */
  private firstWidth: number | undefined;

  constructor(
    private readonly reporter: Reporter,
    private readonly comments: CommentCollector,
    private readonly reading: Reading,
  ) {
    this.nesting = new (reading.isVersionOne ? OldNesting : Nesting)(reporter);
    this.interpolations = new Interpolations(this.nesting, reading);
  }

  read(tokens: Token[]): Token[] {
    const { nesting } = this;
    if (tokens[0]?.kind === Kind.Space) this.lineWidth = tokens[0].text.length;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      switch (token.kind) {
        case Kind.Space:
          if (this.firstOnLine && !this.backslash) this.readSpace(tokens[index - 1], tokens[index + 1]);
          break;
        case Kind.LineBreak:
          this.lineBreak = token;
          this.lineStart = token.start;
          this.lineWidth = token.text.length - 1;
          this.firstOnLine = null;
          this.ledByComment = false;
          break;
        case Kind.LineComment:
        case Kind.BlockComment:
          if (this.reading.isVersionOne && token.kind === Kind.BlockComment) this.openBlockAtComment(tokens, index);
          this.readComment(token);
          break;
        case Kind.Backslash:
          if (this.lineBreak && nesting.last) this.readBreak(this.lineBreak, tokens, index);
          else if (!nesting.last && !this.reading.isLiberal) this.firstWidth ??= this.lineWidth;
          this.lineBreak = null;
          this.backslash = token;
          break;
        default:
          if (MAY_NAME_METHOD[token.kind] && tokens[index + 1]?.kind === Kind.OpenParen && namesMethod(tokens, index))
            token.kind = Kind.Property;
          this.readCode(tokens, index);
      }
    }
    this.dropSemicolons();
    nesting.closeDownTo(0);
    nesting.mark(Kind.End);
    return nesting.output;
  }

  private readSpace(before: Token, after: Token | undefined): void {
    const { last } = this.nesting;
    const besideComment = before.kind === Kind.BlockComment || after?.kind === Kind.BlockComment;
    if (last) last.flags |= besideComment ? Flag.CommentFollows : Flag.Spaced;
  }

  private readComment(token: Token): void {
    const last = this.firstOnLine && (this.nesting.last ?? null);
    if (last?.kind === Kind.At && last.end === token.start && /^#[\w$]/.test(token.text)) {
      this.reporter.report(commentAfterAt(), { start: last.start, end: token.start + 1 });
    }
    if (!last) this.ledByComment = true;
    this.comments.add(token, this.firstOnLine, last);
  }

  /** In CoffeeScript 1 a block comment is a statement, so it can be the first line of a body, or all of it. */
  private openBlockAtComment(tokens: Token[], index: number): void {
    const { nesting, lineBreak, lineWidth } = this;
    const { indentation, last } = nesting;
    if (!lineBreak || this.firstOnLine || this.backslash || !last || lineWidth <= indentation.current) return;
    const next = tokens[tokens[index + 1]?.kind === Kind.Space ? index + 2 : index + 1] as Token | undefined;
    const { output } = nesting;
    const first = output[output.findLastIndex(({ kind }) => kind === Kind.Newline || kind === Kind.Indent) + 1];
    const awaitsBody = introducesBlock(last.kind) || (HEADS_BLOCK[first?.kind] && !AWAITS_OPERAND[last.kind]);
    if (!awaitsBody || (next && !isTrivia(next.kind)) || lineWidth === indentation.current + indentation.continuation)
      return;
    last.flags |= Flag.EndsLine;
    nesting.indent(lineWidth, tokens[index]);
  }

  private readCode(tokens: Token[], index: number): void {
    const token = tokens[index];
    const { nesting } = this;
    const { kind } = token;
    if (nesting.output.length === 0)
      nesting.indentation = new Indentation(this.ledByComment ? 0 : (this.firstWidth ?? this.lineWidth));
    else if (this.lineBreak) this.readBreak(this.lineBreak, tokens, index);
    else if (this.backslash) this.reporter.report(strayBackslash(), this.backslash);
    this.lineBreak = this.backslash = null;
    this.firstOnLine ??= token;
    this.comments.reach(token, this.lineStart);

    if (kind === Kind.InterpolationStart) this.interpolations.open(token);
    else if (CLOSER_OF[kind]) nesting.openBracket(token);
    else if (CLOSES[kind]) nesting.closeBracket(token);
    else if (kind === Kind.Semicolon) token.kind = Kind.Newline;
    else if (kind === Kind.Relation) this.joinNegation(token);
    else if (kind === Kind.JsxChildren && nesting.innermost) nesting.innermost.flags |= Flag.HasBlock;
    nesting.output.push(token);
  }

  private joinNegation(relation: Token): void {
    const { last, output } = this.nesting;
    if (!last || !((last.kind === Kind.Unary && last.text === 'not') || (last.kind === Kind.Bang && last.text === '!')))
      return;
    output.pop();
    relation.flags |= Flag.Negated;
    relation.start = last.start;
  }

  private readBreak(lineBreak: Token, tokens: Token[], index: number): void {
    const next = tokens[index];
    const { nesting, backslash, lineWidth: width } = this;
    const { indentation, last } = nesting;
    if (!last || this.interpolations.takesBreak(width, next)) return;
    // Code after a block comment joins the line before, unless that is complete or the comment opens a block.
    const isComplete = ENDS_OPERAND[last.kind] === 1;
    if (this.ledByComment && !(isComplete ? startsStatement(tokens, index) : width > indentation.current)) {
      // The comment takes the space that ends the line before it.
      if (isComplete && next.kind === Kind.Additive) last.flags &= ~Flag.Spaced;
      return;
    }

    if (!backslash) last.flags |= Flag.EndsLine;
    if (!this.reading.isVersionOne) this.checkCharacters(lineBreak, next);
    const continues =
      backslash !== null ||
      (AWAITS_OPERAND[last.kind] === 1 && !(last.kind === Kind.Do && this.reading.edition === 'rust')) ||
      (this.reading.isVersionOne && (last.kind === Kind.Throw || last.kind === Kind.Default)) ||
      next.kind === Kind.Comma ||
      CHAINS[next.kind] === 1 ||
      (this.reading.isLiberal &&
        continuesLine(next, tokens[index + 1]?.kind === Kind.Space, width - indentation.current, nesting.output));

    if (width === indentation.current + indentation.continuation) {
      if (!continues && last.kind !== Kind.Indent) this.endStatement();
    } else if (width <= indentation.current) {
      const endsContinuation = indentation.continuation > 0;
      indentation.continuation = 0;
      this.dropSemicolons();
      nesting.dedent(width, next, !continues && !STARTS_CLAUSE[next.kind]);
      if (!continues) this.endStatement().flags |= endsContinuation ? Flag.EndsContinuation : 0;
    } else if (!continues) {
      nesting.indent(width, next);
      indentation.character = lineBreak.text[1];
    } else if (!backslash || this.reading.isVersionOne) {
      indentation.continuation = width - indentation.current;
      if (!this.reading.isVersionOne || this.reading.edition) last.flags |= Flag.BeforeContinuation;
    }
    if (indentation.current === 0) indentation.character = '';
  }

  private checkCharacters({ text, start, end }: Token, next: Token): void {
    const expected = this.nesting.indentation.character || text[1];
    for (let index = 1; index < text.length; index++) {
      if (text[index] === expected) continue;
      const span = end - start === text.length ? { start: start + index, end } : next;
      if (this.reading.isLiberal && /^[ \t]+$/.test(text.slice(1) + expected)) {
        if (!this.reading.edition && !this.hasMixedTabs) this.reporter.report(tabAsSpace(), span);
        this.hasMixedTabs = true;
        return;
      }
      const problem = mixedIndentation(
        describeCharacter(text.charCodeAt(index)),
        describeCharacter(expected.charCodeAt(0)),
      );
      return this.reporter.report(problem, span);
    }
  }

  private endStatement(): Token {
    this.dropSemicolons();
    return this.nesting.mark(Kind.Newline);
  }

  private dropSemicolons(): void {
    while (this.nesting.last?.kind === Kind.Newline) this.nesting.output.pop();
  }
}
