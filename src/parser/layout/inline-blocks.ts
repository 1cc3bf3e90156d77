// The second half of layout. What follows `->`, `then`, `else`, `try` or `finally` on the same line becomes a block like
// an indented one, so the parser sees one kind. On the way, brackets learn their partners and each token what came
// before it on its line.
import { CALLABLE, ENDS_OPERAND, Kind, Token } from '../../tokenizer/token.js';
import type { Reading } from '../reading.js';
import { Flag } from './flags.js';
import { CHAINS, CLOSER_OF, CLOSES, introducesBlock } from './kinds.js';
import { STARTS_CLAUSE } from './lines.js';

/** An open bracket or block. */
interface Frame {
  index: number;
  /** For an inline block, the kind of the token that began it. */
  starter: Kind | null;
  /** In `if a then if b then c else d`, the outer block leaves the `else` to the inner `if`. */
  yieldsElse: boolean;
  /** The `After...` flags of the current line. */
  seen: number;
  /** The `if`s on this line that no block has followed yet. */
  undecided: Token[] | null;
  /** Whether lines that start with a dot stay inside this inline block. */
  holdsChain?: boolean;
}

const SEEN = new Uint16Array(Kind.End + 1);
SEEN[Kind.If] = Flag.AfterIf;
SEEN[Kind.When] = Flag.AfterWhen;
SEEN[Kind.For] = SEEN[Kind.While] = SEEN[Kind.Switch] = Flag.AfterLoopOrSwitch;
SEEN[Kind.Class] = SEEN[Kind.Extends] = SEEN[Kind.Catch] = Flag.AfterClassOrCatch;
SEEN[Kind.Dots] = SEEN[Kind.Ellipsis] = Flag.AfterDots;

/** After these, a function's body cannot run to the end of the line, which holds the statement's body or more items. */
const LIMITS_FUNCTION =
  Flag.AfterIf | Flag.AfterWhen | Flag.AfterLoopOrSwitch | Flag.AfterArrayStart | Flag.AfterIndexStart;

export class InlineBlocks {
  private readonly output: Token[] = [];
  private readonly outer: Frame[] = [];
  /** The `Dedent`s of blocks that an `else` has ended already. */
  private readonly spent = new Set<Token>();
  private frame: Frame = { index: -1, starter: null, yieldsElse: false, seen: 0, undecided: null };

  constructor(private readonly reading: Reading) {}

  mark(tokens: Token[]): Token[] {
    let previous = tokens[0];
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      const { kind } = token;
      if (kind === Kind.Newline) this.readNewline(token, previous, tokens[index + 1]);
      else if (CLOSES[kind]) this.readCloser(token, previous);
      else if (CLOSER_OF[kind]) this.open(token, null, previous);
      else {
        if (kind === Kind.Else && this.followsOnlyElse()) this.endBlockEarly(tokens, index);
        else if (kind === Kind.Else && this.isInBlockAfterThen() && this.endBlockEarly(tokens, index))
          this.closeThrough(this.frame, previous);
        this.readOther(token, previous, tokens[index + 1]);
      }
      previous = token;
    }
    return this.output;
  }

  private readNewline(token: Token, previous: Token, next: Token): void {
    if (next.kind === Kind.Else && previous.kind !== Kind.Dedent) {
      // `if a` with `else` on the next line has an empty body.
      const { yieldsElse, undecided } = this.frame;
      if ((yieldsElse && undecided) || !this.findInline((frame) => frame.starter === Kind.Then))
        return this.emptyBlock(token);
    }
    if (CLOSES[next.kind] || STARTS_CLAUSE[next.kind]) return;
    if (token.text !== ';') this.closeInline(previous);
    this.frame.seen = 0;
    this.frame.undecided = null;
    this.output.push(token);
  }

  private readCloser(token: Token, previous: Token): void {
    this.closeInline(previous);
    if (token.kind === Kind.End) this.output.push(token);
    else if (this.spent.size === 0 || !this.spent.has(token)) this.close(token);
  }

  private followsOnlyElse(): boolean {
    const { frame, outer, output } = this;
    if (frame.starter !== Kind.Else || frame.undecided || output[output.length - 1].kind === Kind.Dedent) return false;
    const around = outer[outer.length - 1];
    return around.starter === null && output[around.index]?.kind === Kind.Indent;
  }

  /** As in `if a then b =`, above an indented `c else d`. */
  private isInBlockAfterThen(): boolean {
    const { frame, outer, output } = this;
    if (frame.starter !== null || output[frame.index]?.kind !== Kind.Indent) return false;
    return outer[outer.length - 1].starter === Kind.Then && output[output.length - 1].kind !== Kind.Dedent;
  }

  /** On a block's last line, an `else` that no `if` of that line can have belongs to the statement that owns the block. */
  private endBlockEarly(tokens: Token[], from: number): boolean {
    let end = from;
    for (let depth = 0; depth > 0 || !(CLOSES[tokens[end].kind] || tokens[end].kind === Kind.Newline); end++) {
      if (CLOSER_OF[tokens[end].kind]) depth++;
      else if (CLOSES[tokens[end].kind]) depth--;
    }
    if (tokens[end].kind !== Kind.Dedent || this.spent.has(tokens[end])) return false;
    this.spent.add(tokens[end]);
    const previous = tokens[from - 1];
    this.closeInline(previous);
    this.close(new Token(Kind.Dedent, '', previous.end, previous.end));
    return true;
  }

  private readOther(token: Token, previous: Token, next: Token): void {
    const { kind } = token;
    if (this.frame.starter !== null) this.closeInlineBefore(token, previous);
    const { frame } = this;
    token.flags |= frame.seen;
    frame.seen |= SEEN[kind];
    if (kind === Kind.If) (frame.undecided ??= []).push(token);
    if (kind !== Kind.Then) this.output.push(token);

    if (next.kind === Kind.Indent || !(kind === Kind.Then || introducesBlock(kind))) return;
    if (kind === Kind.Else && next.kind === Kind.If) return;
    if (kind === Kind.Arrow) {
      if (next.kind === Kind.Comma || (CHAINS[next.kind] && token.flags & Flag.EndsLine)) return this.emptyBlock(token);
      if (token.flags & LIMITS_FUNCTION && !(token.flags & Flag.AfterDots) && !this.reading.isVersionOne) return;
    }
    const indent = new Token(Kind.Indent, kind === Kind.Then ? 'then' : '', token.start, token.end);
    indent.flags = Flag.Inline;
    this.open(indent, kind, previous);
    this.frame.yieldsElse =
      kind === Kind.Then &&
      next.kind === Kind.If &&
      (token.flags & (Flag.AfterIf | Flag.AfterWhen)) !== 0 &&
      !this.reading.isVersionOne;
  }

  /** Ends the inline blocks that cannot hold this token. */
  private closeInlineBefore({ kind }: Token, previous: Token): void {
    const startsLine = previous.kind === Kind.Dedent || (previous.flags & Flag.EndsLine) !== 0;
    if (CHAINS[kind] && startsLine && this.reading.edition) {
      // In rew a line that is indented further goes on with the innermost block, as do the dots lined up under it.
      if (previous.flags & Flag.BeforeContinuation) this.holdChain();
      this.closeThrough(
        this.findInline((frame) => !frame.holdsChain),
        previous,
      );
    } else if (
      CHAINS[kind]
        ? startsLine
        : kind === Kind.When && (previous.kind === Kind.Newline || previous.kind === Kind.Dedent)
    ) {
      this.closeInline(previous);
    } else if (kind === Kind.Catch || kind === Kind.Finally) {
      this.closeThrough(
        this.findInline((frame) => frame.starter !== Kind.Arrow),
        previous,
      );
    } else if (kind === Kind.Else) {
      const owner = this.findInline((frame) => frame.starter === Kind.Then && !frame.yieldsElse);
      if (owner) this.closeThrough(owner, previous);
      else if (this.output[this.output.length - 1].kind !== Kind.Dedent) {
        this.closeThrough(
          this.findInline((frame) => frame.starter === Kind.Then, true),
          previous,
        );
      }
    }
  }

  /** A function that is the argument of a call without parentheses still ends, with all that is inside it. */
  private holdChain(): void {
    const { output } = this;
    const isArgument = ({ starter, index }: Frame): boolean => {
      const start = output[index - 2]?.kind === Kind.CloseParen ? output[index - 2].partner : index - 1;
      const before = output[start - 1]?.kind;
      return starter === Kind.Arrow && (CALLABLE[before] === 1 || before === Kind.Comma);
    };
    const frames = [...this.outer, this.frame];
    for (const frame of frames.slice(frames.findLastIndex(({ starter }) => starter === null) + 1)) {
      if (isArgument(frame)) break;
      frame.holdsChain = true;
    }
  }

  /** The outermost, or else the innermost, of the inline blocks open on this line that passes a test. */
  private findInline(test: (frame: Frame) => boolean, innermost = false): Frame | undefined {
    let found: Frame | undefined;
    for (let { frame } = this, index = this.outer.length; frame.starter !== null; frame = this.outer[--index]) {
      if (test(frame)) found = innermost ? (found ?? frame) : frame;
    }
    return found;
  }

  private closeInline(previous: Token): void {
    if (this.frame.starter !== null)
      this.closeThrough(
        this.findInline(() => true),
        previous,
      );
  }

  private closeThrough(last: Frame | undefined, previous: Token): void {
    if (!last) return;
    // A comma at the end of the line separates the whole function from the next item.
    const comma = previous.kind === Kind.Comma ? this.output.pop() : undefined;
    for (let closed: Frame | undefined; closed !== last;) {
      closed = this.frame;
      const { end } = this.output[this.output.length - 1];
      this.close(new Token(Kind.Dedent, '', end, end));
    }
    if (comma) this.output.push(comma);
  }

  private emptyBlock(at: Token): void {
    this.open(new Token(Kind.Indent, '', at.end, at.end), null, at);
    this.close(new Token(Kind.Dedent, '', at.end, at.end));
  }

  private open(token: Token, starter: Kind | null, previous: Token): void {
    const { frame, output } = this;
    let seen = 0;
    if (token.kind === Kind.Indent) {
      if (frame.undecided && !introducesBlock(output[output.length - 1].kind)) {
        for (const keyword of frame.undecided) keyword.flags |= Flag.HasBlock;
        frame.undecided = null;
      }
    } else if (token.kind === Kind.OpenBracket) {
      const indexes =
        previous.kind === Kind.Prototype || previous.kind === Kind.SoakPrototype || touchesOperand(previous);
      if (indexes) token.flags |= Flag.Indexes;
      seen = indexes ? Flag.AfterIndexStart : Flag.AfterArrayStart;
    } else if (token.kind === Kind.OpenBrace) seen = Flag.AfterObjectStart;
    this.outer.push(frame);
    this.frame = { index: output.length, starter, yieldsElse: false, seen, undecided: null };
    output.push(token);
  }

  private close(token: Token): void {
    const { output } = this;
    token.partner = this.frame.index;
    output[token.partner].partner = output.length;
    output.push(token);
    this.frame = this.outer.pop() ?? this.frame;
    if (token.kind === Kind.Dedent) this.frame.seen = 0;
    token.flags |= this.frame.seen;
  }
}

const touchesOperand = ({ kind, flags }: Token): boolean =>
  ENDS_OPERAND[kind] === 1 && kind !== Kind.Update && !(flags & Flag.Spaced);
