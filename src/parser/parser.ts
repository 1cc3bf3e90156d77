import type { Reading } from './reading.js';
import { expected } from '../diagnostics/catalog/syntax.js';
import type { Problem } from '../diagnostics/define.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Span } from '../source/source-file.js';
import { Kind, type Token } from '../tokenizer/token.js';
import type { Comment, Expression, OptIn, Program } from '../tree/nodes.js';
import type { Containers } from './dialect/containers.js';
import { explainHabit } from './dialect/habits.js';
import type { MissingDirectives } from './dialect/missing-directives.js';
import { Flag } from './layout/flags.js';

/** Thrown after an error is reported, to resume at the next statement. It is no `Error`, so it costs no stack trace. */
export class Abandon {
  constructor(readonly index: number) {}
}

/** A call without parentheses, or an object without braces, that is being parsed. */
export interface Implicit {
  isCall: boolean;
  /** The next one out, within the same brackets or block. */
  outer: Implicit | null;
  /** Whether an object's first key began its line. Only then can later lines add to it. */
  startsLine: boolean;
  /** Whether a line or a block has ended within it. */
  spansLines: boolean;
  /** Whether it holds a class without a body, which keeps it open to the end of the line. */
  heldOpen: boolean;
}

/** The parser's place in the tokens. The grammar is in the other files of this folder. */
export class Parser {
  index = 0;
  token: Token;
  /** The innermost implicit call or object, or null directly inside brackets or a block. */
  implicit: Implicit | null = null;
  /** The index at which an implicit call last ended, and an implicit object. */
  implicitCallEnd = -1;
  implicitObjectEnd = -1;
  /** The index of the first token of the innermost statement. */
  statementStart = 0;
  depth = 0;
  /** The statements so far of the innermost block. */
  block: Expression[] = [];
  isTopLevel = true;
  /** The enums and namespaces so far, if there are any. */
  containers: Containers | undefined;
  /** Whether the file has syntax that CoffeeScript refuses, once that has been asked. */
  isBeyondCoffeeScript: boolean | undefined;
  /** Whether a `var` has been read. */
  hasVar = false;
  /** Whether an accessor's body is being read, where `super.name` is the parent's property in any version. */
  inAccessor = false;
  private words: Set<string> | undefined;
  private renamings = 0;
  readonly names: Program['names'] = new Set();
  readonly features: Program['features'] = new Set();

  constructor(
    readonly tokens: Token[],
    readonly comments: Comment[],
    readonly reporter: Reporter,
    readonly optIns: ReadonlySet<OptIn>,
    readonly reading: Reading,
    private readonly missingDirectives: MissingDirectives,
  ) {
    this.token = tokens[0];
  }

  /** A name that the file does not hold, for a variable that its syntax needs. */
  freshName(hint: string): string {
    const words = (this.words ??= new Set(this.tokens.map(({ text }) => text)));
    let name = hint;
    for (; words.has(name);) name = hint + ++this.renamings;
    words.add(name);
    this.names.add(name);
    return name;
  }

  get previous(): Token {
    return this.tokens[this.index > 0 ? this.index - 1 : 0];
  }

  /** Where the last token taken ends. */
  get end(): number {
    return this.previous.end;
  }

  peek(distance = 1): Token {
    return this.tokenAt(this.index + distance);
  }

  tokenAt(index: number): Token {
    return this.tokens[index < this.tokens.length ? index : this.tokens.length - 1];
  }

  moveTo(index: number): void {
    this.index = index;
    this.token = this.tokenAt(index);
  }

  take(): Token {
    const { token } = this;
    this.moveTo(this.index + 1);
    return token;
  }

  at(kind: Kind): boolean {
    return this.token.kind === kind;
  }

  /** Whether the next token is a word that is a keyword only here, such as `from` or `as`. */
  atWord(word: string): boolean {
    return this.token.kind === Kind.Identifier && this.token.text === word;
  }

  eat(kind: Kind): boolean {
    if (this.token.kind !== kind) return false;
    this.take();
    return true;
  }

  eatWord(word: string): boolean {
    return this.atWord(word) && this.eat(Kind.Identifier);
  }

  expect(kind: Kind, what: string): Token {
    return this.token.kind === kind ? this.take() : this.unexpected(what);
  }

  /** Takes an opening bracket or an indent. Pass the result to `leave`. */
  enter(): Implicit | null {
    const { implicit } = this;
    this.implicit = null;
    this.take();
    return implicit;
  }

  /** Takes the token that closes what `enter` opened. */
  leave(outer: Implicit | null, kind: Kind, what: string): void {
    this.expect(kind, what);
    this.implicit = outer;
    if (kind === Kind.Dedent) this.noteLineEnd();
  }

  noteLineEnd(): void {
    for (let open = this.implicit; open; open = open.outer) open.spansLines = true;
  }

  beginImplicit(isCall: boolean, startsLine: boolean): Implicit {
    return (this.implicit = { isCall, outer: this.implicit, startsLine, spansLines: false, heldOpen: false });
  }

  /** Whether the next token is the first on a line that continues the line before. */
  get startsContinuation(): boolean {
    const { kind, flags } = this.previous;
    return kind === Kind.Dedent || (flags & Flag.EndsLine) !== 0;
  }

  fail(problem: Problem, span: Span = this.token): never {
    const cause = this.missingDirectives.explain(this) ?? { problem, span };
    this.reporter.report(cause.problem, cause.span);
    throw new Abandon(this.index);
  }

  unexpected(what: string): never {
    if (this.token.kind === Kind.Invalid) throw new Abandon(this.index);
    return this.fail(explainHabit(this) ?? expected(what, this.describeToken()));
  }

  private describeToken(): string {
    const { kind, text } = this.token;
    if (this.token.flags & Flag.Brace) return kind === Kind.Indent ? "'{'" : "'}'";
    if (kind === Kind.Indent && !text) return 'an indented line';
    if (kind === Kind.String || kind === Kind.StringStart) return 'a string';
    if (kind === Kind.Regex || kind === Kind.RegexStart) return 'a regex';
    if (kind === Kind.Declarator) return 'a declarator';
    if (kind === Kind.Dedent && this.peek().text && this.peek().start === this.token.end)
      return `'${this.peek().text}'`;
    if (!text) return kind === Kind.End ? 'the end of the file' : 'the end of the line';
    return `'${text.length > 30 ? `${text.slice(0, 30)}…` : text}'`;
  }
}
