// A file's tokens as the eraser of types sees them: without trivia, with their lines and brackets, and open to edits.
import type { Edition } from '../../../source/edition.js';
import { badType } from '../../../diagnostics/catalog/opt-ins.js';
import type { Problem } from '../../../diagnostics/define.js';
import type { Span } from '../../../source/source-file.js';
import { KEYWORDS } from '../../../tokenizer/keywords.js';
import { ENDS_OPERAND, isTrivia, Kind, kindSet, Token } from '../../../tokenizer/token.js';
import { CLOSER_OF } from '../../layout/kinds.js';
import type { Keeper } from './keeper.js';

/** These are not code, whatever their text. */
const MARKUP = kindSet(Kind.Text, Kind.JsxAttribute, Kind.JsxEquals, Kind.JsxChildren);

export interface Piece extends Span {
  kind: Kind;
  text: string;
  /** The trivia before it. */
  lead: Token[];
  spaced: boolean;
  startsLine: boolean;
  /** The indentation of its line. */
  indent: number;
  /** For an opening bracket, the index of the closing one; otherwise its own. */
  closer: number;
  /** The kind of the innermost bracket around it. */
  within: Kind | undefined;
  erased: boolean;
  /** Tokens to put after it. */
  added: Token[];
  /** `>>` may close two lists of types, so it is read in pieces. This is the token that a piece comes from. */
  whole: Token;
}

export class Code {
  readonly pieces: Piece[] = [];
  /** Where TypeScript's syntax was found. */
  readonly sightings: Span[] = [];
  readonly problems: { problem: Problem; span: Span }[] = [];
  /** The names that the file declares or imports as types. */
  readonly typeNames = new Set<string>();
  readonly exportedTypes = new Set<string>();
  readonly ambientNames = new Set<string>();
  /** Where the grammar last started on a type. */
  lastType = 0;
  /** There if the types are to be kept. It is told of each before it is erased. */
  keeper: Keeper | undefined;

  constructor(
    tokens: Token[],
    /** The edition whose classes the file has. */
    readonly classes?: Edition,
  ) {
    const open: Piece[] = [];
    const end = tokens.at(-1)?.end ?? 0;
    let lead: Token[] = [];
    let indent = tokens[0]?.kind === Kind.Space ? tokens[0].text.length : 0;
    for (const token of [...tokens, new Token(Kind.End, '', end, end)]) {
      if (isTrivia(token.kind)) {
        lead.push(token);
        continue;
      }
      const lineBreak = lead.findLast(({ kind }) => kind === Kind.LineBreak);
      const breaks = lineBreak !== undefined && !lead.some(({ kind }) => kind === Kind.Backslash);
      if (breaks) indent = lineBreak.text.length - 1;
      if (token.kind === Kind.End) indent = -1;
      // A semicolon at the end of a line means nothing, and would hide that the line ends.
      if (breaks && this.pieces.at(-1)?.kind === Kind.Semicolon) lead.unshift(...(this.pieces.pop()?.lead ?? []));
      const opener = open.at(-1);
      if (opener && CLOSER_OF[opener.kind] === token.kind) {
        opener.closer = this.pieces.length;
        open.pop();
      }
      const startsLine = breaks || this.pieces.length === 0 || token.kind === Kind.End;
      this.add(token, { lead, spaced: lead.length > 0, startsLine, indent, within: open.at(-1)?.kind });
      if (CLOSER_OF[token.kind]) open.push(this.at(this.pieces.length - 1));
      lead = [];
    }
  }

  private add(whole: Token, place: Pick<Piece, 'lead' | 'spaced' | 'startsLine' | 'indent' | 'within'>): void {
    const { kind, text, start, end } = whole;
    const closer = this.pieces.length;
    const piece: Piece = { kind, text, start, end, ...place, closer, erased: false, added: [], whole };
    if (MARKUP[kind] || !/^(?:>+=?|<<)$/.test(text)) return void this.pieces.push(piece);
    [...text].forEach((character, offset) => {
      const own = { kind: character === '=' ? Kind.Assign : Kind.Compare, text: character, closer: closer + offset };
      const joined = offset > 0 && { lead: [], spaced: false, startsLine: false };
      this.pieces.push({ ...piece, ...own, ...joined, added: [] });
    });
  }

  /** Past either end, this is the piece that ends the file. */
  at(index: number): Piece {
    return this.pieces[index] ?? this.pieces[this.pieces.length - 1];
  }

  /** Whether the piece is one of these words or signs. */
  is(index: number, ...texts: string[]): boolean {
    const { kind, text } = this.at(index);
    return !MARKUP[kind] && texts.includes(text);
  }

  /** The same, for a piece that does not start a line. */
  follows(index: number, ...texts: string[]): boolean {
    return this.is(index, ...texts) && !this.at(index).startsLine;
  }

  touches(index: number, ...texts: string[]): boolean {
    return this.is(index, ...texts) && !this.at(index).spaced;
  }

  /** A word that is no keyword. The tokenizer takes any word before a colon for a property. */
  isName(index: number): boolean {
    const { kind, text } = this.at(index);
    return kind === Kind.Identifier || (kind === Kind.Property && !KEYWORDS.has(text));
  }

  isWord(index: number): boolean {
    return this.isName(index) || (!MARKUP[this.at(index).kind] && KEYWORDS.has(this.at(index).text));
  }

  followsOperand(index: number): boolean {
    const { kind, erased } = this.at(index - 1);
    return !this.at(index).startsLine && (ENDS_OPERAND[kind] === 1 || kind === Kind.JsxEnd || erased);
  }

  /** The index after a piece, or after all that it encloses. */
  after(index: number): number {
    return this.at(index).closer + 1;
  }

  /** The index of what ends the line: the next line's first piece, a semicolon, or a bracket opened before. */
  endOfLine(from: number): number {
    const { within } = this.at(from);
    let index = this.after(from);
    while (!this.at(index).startsLine && !this.is(index, ';') && !this.closes(index, within)) index = this.after(index);
    return index;
  }

  private closes(index: number, within: Kind | undefined): boolean {
    return within !== undefined && this.at(index).kind === CLOSER_OF[within];
  }

  /** Whether a line that is indented further than the line of `owner` starts at `index`. */
  isUnder(index: number, owner: number): boolean {
    return this.at(index).startsLine && this.at(index).indent > this.at(owner).indent;
  }

  /** The end of the line and of all the lines indented under it. */
  endOfStatement(from: number): number {
    let index = this.endOfLine(from);
    while (this.isUnder(index, from)) {
      index = this.endOfSemicolons(index);
    }
    return index;
  }

  /** The end of a line that may hold several statements. */
  endOfSemicolons(from: number): number {
    let index = this.endOfLine(from);
    while (this.follows(index, ';')) index = this.endOfLine(index);
    return index;
  }

  /** Erases pieces that belong to what precedes them, with the space before them. */
  eraseSuffix(from: number, to: number): void {
    this.erase(from, to);
    if (to > from) this.at(from).lead = [];
  }

  /** Erases pieces that belong to what follows them, with the space after them. */
  erasePrefix(from: number, to: number): void {
    this.erase(from, to);
    if (to > from && !this.at(to).startsLine) this.at(to).lead = [];
  }

  private erase(from: number, to: number): void {
    if (to > from) this.sight(from, to);
    for (let index = from; index < to; index++) {
      this.pieces[index].erased = true;
      if (index > from) this.pieces[index].lead = [];
    }
  }

  sight(from: number, to: number): void {
    this.sightings.push({ start: this.at(from).start, end: this.at(to - 1).end });
  }

  append(index: number, kind: Kind, text: string): void {
    const { added, end } = this.at(index);
    added.push(new Token(kind, text, end, end));
  }

  expectedType(index: number): void {
    const { startsLine, text } = this.at(index);
    const span = this.at(startsLine ? index - 1 : index);
    this.problems.push({ problem: badType(startsLine ? 'the end of the line' : `'${text}'`), span });
  }

  /** The tokens that are left. */
  toTokens(): Token[] {
    const tokens: Token[] = [];
    this.pieces.forEach(({ kind, text, start, end, lead, erased, added, whole }, index) => {
      for (const trivia of lead) tokens.push(trivia);
      const previous = this.at(index - 1);
      if (previous.whole === whole && !previous.erased && index > 0) tokens[tokens.length - 1] = whole;
      else if (!erased && kind !== Kind.End) tokens.push(new Token(kind, text, start, end));
      tokens.push(...added);
    });
    return tokens;
  }
}
