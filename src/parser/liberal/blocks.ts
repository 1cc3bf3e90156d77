// Between the two halves of layout, this gives JavaScript's blocks the tokens of CoffeeScript's: braces become an
// indent, a label a `when`, and what follows `if (test)` a `then`. Braces that could be an object stay one unless the
// statement around them has no other body.
import { kindOfWord } from '../../tokenizer/keywords.js';
import { ENDS_OPERAND, Kind, kindSet, Token } from '../../tokenizer/token.js';
import { Flag } from '../layout/flags.js';
import { CLOSER_OF, CLOSES, STARTS_ARGUMENT } from '../layout/kinds.js';
import type { Reading } from '../reading.js';
import { holdsProperties } from './objects.js';

/** An open bracket or block. */
interface Frame {
  /** What it holds, where that changes how its lines are read. */
  holds: 'members' | 'labels' | undefined;
  /** The index of the keyword on this line that still lacks its block, or -1. */
  header: number;
}

const HEADS = kindSet(Kind.If, Kind.While, Kind.For, Kind.Switch, Kind.Catch, Kind.Class, Kind.When);
const BEFORE_BODY = kindSet(Kind.Arrow, Kind.Else, Kind.Try, Kind.Finally, Kind.Loop, Kind.Then);
const AFTER_BODY = kindSet(Kind.Newline, Kind.Else, Kind.Finally, Kind.Comma, Kind.If, Kind.Return, Kind.Identifier);
const STARTS_STATEMENT = kindSet(Kind.Return, Kind.Jump, Kind.If, Kind.For, Kind.While);

export function markBlocks(tokens: Token[], reading: Reading): Token[] {
  pair(tokens);
  const output = new BlockMarker(tokens, reading).mark();
  for (const token of output) token.partner = -1;
  return output;
}

function pair(tokens: Token[]): void {
  const open: number[] = [];
  tokens.forEach(({ kind }, index) => {
    if (CLOSER_OF[kind]) open.push(index);
    else if (CLOSES[kind] && kind !== Kind.End) tokens[open.pop() ?? index].partner = index;
  });
}

class BlockMarker {
  private readonly output: Token[] = [];
  private readonly outer: Frame[] = [];
  private frame: Frame = { holds: undefined, header: -1 };
  /** What stands in place of later tokens. Null drops one. */
  private readonly replaced = new Map<number, Token | null>();

  constructor(
    private readonly tokens: Token[],
    private readonly reading: Reading,
  ) {}

  mark(): Token[] {
    const { tokens, replaced, output } = this;
    for (let index = 0; index < tokens.length; index++) {
      let token = replaced.has(index) ? replaced.get(index) : tokens[index];
      if (!token || (token.kind === Kind.Newline && this.partsHeaderFromBraces(index))) continue;
      if (token.kind === Kind.OpenBrace && this.opensBlock(index)) token = this.asIndent(index);
      else if (this.frame.holds === 'labels') token = this.asLabel(index) ?? token;
      if (this.reading.edition && this.followsCondition(index, token)) this.read(signOf(Kind.Then, token), index);
      this.read(token, index);
    }
    return output;
  }

  private read(token: Token, index: number): void {
    const { frame } = this;
    const { kind } = token;
    if (CLOSER_OF[kind]) {
      const head = kind === Kind.Indent ? this.tokens[frame.header]?.kind : undefined;
      const holdsMembers = head === Kind.Class || kind === Kind.OpenBrace;
      // A list that is indented as a whole is still that list.
      const inherited = kind === Kind.Indent && this.output.at(-1)?.kind === Kind.OpenBrace ? frame.holds : undefined;
      if (kind === Kind.Indent) frame.header = -1;
      this.outer.push(frame);
      this.frame = { holds: holdsMembers ? 'members' : head === Kind.Switch ? 'labels' : inherited, header: -1 };
    } else if (CLOSES[kind]) this.frame = this.outer.pop() ?? frame;
    else if (kind === Kind.Then || (kind === Kind.Newline && !(token.text && this.isInForHeader()))) frame.header = -1;
    else if ((HEADS[kind] && !(kind === Kind.When && frame.header >= 0)) || isFunctionKeyword(token))
      frame.header = index;
    // A `switch` has labels or `when`s, but not both.
    if (kind === Kind.When && token.text === 'when') this.frame.holds = undefined;
    if (kind === Kind.Newline && token.text && this.isInForHeader()) token.kind = Kind.Semicolon;
    this.output.push(token);
  }

  /** In `for i = 0; i < n; i++`, a semicolon ends no statement. */
  private isInForHeader(): boolean {
    const isFor = (frame: Frame | undefined): boolean => !!frame && this.tokens[frame.header]?.kind === Kind.For;
    if (this.reading.edition !== 'rust') return false;
    const around = this.outer.at(-1);
    if (isFor(this.frame)) return !this.isPostfix(this.frame.header);
    return !!around && isFor(around) && this.tokens[around.header + 1].kind === Kind.OpenParen;
  }

  private isPostfix(keyword: number): boolean {
    const { kind } = this.tokens[keyword];
    const before = this.tokens[keyword - 1];
    const mayBe = kind === Kind.If || kind === Kind.While || kind === Kind.For;
    if (!mayBe || !before || this.replaced.has(keyword - 1)) return false;
    return ENDS_OPERAND[before.kind] === 1 || before.kind === Kind.Return || before.kind === Kind.Jump;
  }

  private partsHeaderFromBraces(newline: number): boolean {
    const { tokens, frame } = this;
    return (
      !tokens[newline].text &&
      tokens[newline + 1].kind === Kind.OpenBrace &&
      ((frame.header >= 0 && !this.isPostfix(frame.header)) || tokens[newline - 1].kind === Kind.Else) &&
      !holdsProperties(tokens, newline + 1)
    );
  }

  private opensBlock(open: number): boolean {
    const { tokens, frame, output } = this;
    const before = output.at(-1);
    if (!before) return false;
    const isObject = (): boolean => holdsProperties(tokens, open);
    const next = tokens[tokens[open].partner + 1].kind;
    if (before.kind === Kind.Try && next === Kind.Catch && this.hasBracedHandler(tokens[open].partner + 1)) return true;
    if (before.kind === Kind.Do) return this.reading.edition === 'rust';
    if (BEFORE_BODY[before.kind]) return this.followsBraces(output.length - 1) || !isObject();
    if (frame.header < 0) {
      const endsSignature = before.kind === Kind.CloseParen && (frame.holds === 'members' || !isObject());
      return endsSignature && (frame.holds !== 'members' || this.isMemberSignature());
    }
    const head = tokens[frame.header];
    if (!ENDS_OPERAND[before.kind] && before !== head) return false;
    if (next === Kind.Indent || next === Kind.Then) return false;
    if (before === head) {
      const isBare = head.kind === Kind.Class || head.kind === Kind.Catch || head.kind === Kind.Switch;
      return isBare && next !== Kind.OpenBrace && (!isObject() || this.followsBraces(output.length - 1));
    }
    if (isFunctionKeyword(head) || head.kind === Kind.Switch) return true;
    return !isObject() || (!this.isPostfix(frame.header) && (AFTER_BODY[next] === 1 || CLOSES[next] === 1));
  }

  /** Whether the keyword at this index of the output goes on from a block in braces. */
  private followsBraces(keyword: number): boolean {
    const { output } = this;
    const { kind } = output[keyword];
    if (kind !== Kind.Else && kind !== Kind.Finally && kind !== Kind.Catch) return false;
    const before = output[output[keyword - 1]?.kind === Kind.Newline ? keyword - 2 : keyword - 1];
    return before !== undefined && (before.flags & Flag.Brace) !== 0;
  }

  private hasBracedHandler(keyword: number): boolean {
    const { kind, partner } = this.tokens[keyword + 1];
    return kind !== Kind.End && this.tokens[Math.max(keyword + 1, partner) + 1].kind === Kind.OpenBrace;
  }

  /** Whether the member so far is only a name, with its modifiers, and parameters. */
  private isMemberSignature(): boolean {
    const { output } = this;
    let index = output.length;
    for (let depth = 0; --index >= 0;) {
      const { kind } = output[index];
      if (depth === 0 && (kind === Kind.Newline || kind === Kind.Comma || CLOSER_OF[kind])) return true;
      if (depth === 0 && (kind === Kind.Colon || kind === Kind.Assign || kind === Kind.Dot)) return false;
      if (depth === 0 && kind === Kind.Dedent) return true;
      depth += CLOSES[kind] ? 1 : CLOSER_OF[kind] ? -1 : 0;
    }
    return true;
  }

  private asIndent(open: number): Token {
    const { tokens, replaced } = this;
    const close = tokens[open].partner;
    const first = tokens[open + 1].kind === Kind.Newline ? open + 2 : open + 1;
    const last = tokens[close - 1].kind === Kind.Newline ? close - 2 : close - 1;
    if (first > open + 1) replaced.set(open + 1, null);
    if (tokens[first].kind === Kind.Indent && tokens[first].partner === last) {
      for (let index = last; index < close; index++) replaced.set(index, null);
      replaced.set(first, null);
    }
    const braceOf = (kind: Kind, brace: Token): Token => Object.assign(signOf(kind, brace), { flags: Flag.Brace });
    replaced.set(close, braceOf(Kind.Dedent, tokens[close]));
    return braceOf(Kind.Indent, tokens[open]);
  }

  /** The `when` for a `case` or `default` that has its colon. */
  private asLabel(index: number): Token | undefined {
    const { tokens, replaced } = this;
    const keyword = tokens[index];
    if (!/^(?:case|default)$/.test(keyword.text) || this.output.at(-1)?.kind === Kind.Dot) return undefined;
    let colon = index + 1;
    for (; tokens[colon].kind !== Kind.Colon; colon = Math.max(colon, tokens[colon].partner) + 1) {
      const { kind } = tokens[colon];
      if (CLOSES[kind] || kind === Kind.Newline || kind === Kind.Indent) return undefined;
    }
    if ((keyword.text === 'default') !== (colon === index + 1)) return undefined;
    const word = tokens[colon - 1];
    const isMember = tokens[colon - 2].kind >= Kind.At && tokens[colon - 2].kind <= Kind.SoakPrototype;
    if (word !== keyword && word.kind === Kind.Property && !isMember)
      word.kind = kindOfWord(word.text, this.reading.edition);
    const next = tokens[colon + 1].kind;
    const sharesLine = next !== Kind.Newline && next !== Kind.Indent && !CLOSES[next];
    const opensBraces = next === Kind.OpenBrace && !holdsProperties(tokens, colon + 1);
    replaced.set(colon, null);
    if (opensBraces) replaced.set(colon + 1, this.asIndent(colon + 1));
    else if (sharesLine) replaced.set(colon, signOf(Kind.Newline, tokens[colon]));
    return new Token(Kind.When, keyword.text, keyword.start, keyword.end);
  }

  /** Whether a statement starts here, after `if (test)`, and the line has no other body. */
  private followsCondition(index: number, { kind }: Token): boolean {
    const { tokens, frame } = this;
    const head = tokens[frame.header]?.kind;
    if (head !== Kind.If && head !== Kind.While && head !== Kind.For) return false;
    const open = tokens[frame.header + 1];
    if (open.kind !== Kind.OpenParen || open.partner !== index - 1 || this.isPostfix(frame.header)) return false;
    if (!(STARTS_STATEMENT[kind] || (STARTS_ARGUMENT[kind] && tokens[index - 1].flags & Flag.Spaced))) return false;
    if (kind === Kind.Arrow || (kind === Kind.Unary && tokens[index + 1].kind === Kind.Relation)) return false;
    for (let at = index; !CLOSES[tokens[at].kind]; at = Math.max(at, tokens[at].partner) + 1) {
      const other = tokens[at].kind;
      if (other === Kind.Newline || other === Kind.Arrow || STARTS_STATEMENT[other] || other === Kind.Assign) break;
      if (other === Kind.Then || other === Kind.Indent) return false;
    }
    return true;
  }
}

const isFunctionKeyword = ({ kind, text }: Token): boolean => kind === Kind.Reserved && text === 'function';

const signOf = (kind: Kind, { start, end }: Token): Token => new Token(kind, '', start, end);
