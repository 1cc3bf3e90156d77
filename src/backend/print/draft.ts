// What `rewc eject` must know of the source to put its comments and blank lines into the code. Places are given as
// ranks: a token's number among those that are code. Unlike positions, these keep their order through includes.
import { isLiterate } from '../../source/extensions.js';
import { SourceFile } from '../../source/source-file.js';
import { NOWHERE, type SourceSet } from '../../source/source-set.js';
import { isTrivia, Kind, type Token } from '../../tokenizer/token.js';
import type { Comment, Program } from '../../tree/nodes.js';
import { addComments, commentLines } from './comments.js';
import { print } from './print.js';
import { BREAK, type Piece, type Writer } from './writer.js';

/** A comment, or with no text a blank line. */
export interface Remark {
  /** As JavaScript. */
  text: string;
  /** The rank of the code after it. */
  next: number;
  /** Whether it follows code on its line. */
  isBeside: boolean;
  indent: number;
}

/** Plain data. */
export interface Draft {
  /** In the order of the output: where a piece of code starts, and the rank that it comes from. */
  marks: [offset: number, rank: number][];
  /** By rank, the rank that starts its line. */
  lineStarts: number[];
  /** By rank, the indentation of its line. */
  indents: number[];
  remarks: Remark[];
  /** The words of the source. Any other name in the code was made up. */
  words: string[];
  /** Whether the source has `import` or `export`. */
  hasModuleSyntax: boolean;
}

const isInline = ({ placement }: Comment): boolean => placement === 'before' || placement === 'after';

/** Takes out the back end's own blank lines, and adds the comments that belong to one token. */
export function prepareDraft(out: Writer, { comments, body }: Program, limit: number): void {
  let open: Piece | null = null;
  for (let piece: Piece | null = out.first; piece; piece = piece.next) {
    if (piece.position === BREAK && open) Object.assign(open, { text: '', position: NOWHERE });
    if (piece.text !== '') open = piece.position === BREAK ? piece : null;
  }
  addComments(out, { comments: comments.filter(isInline), body }, limit);
}

/** Those of types count too, which leave no trace in the tree's features. */
const isModuleKeyword = ({ kind }: Token, index: number, tokens: Token[]): boolean =>
  kind === Kind.Export || (kind === Kind.Import && tokens[index + 1].kind === Kind.Space);

export function draftOf(out: Writer, code: string, program: Program, sources: SourceSet): Draft {
  const reader = new Reader(program, sources);
  const marks: Draft['marks'] = [];
  let lineStart = 0;
  print(out, {
    nextLine: () => void (lineStart = code.indexOf('\n', lineStart) + 1),
    add(column, position) {
      if (reader.ranks[position] >= 0) marks.push([lineStart + column, reader.ranks[position]]);
    },
  });
  const { lineStarts, indents, remarks, words } = reader;
  const hasModuleSyntax = program.tokens.some(isModuleKeyword);
  return { marks, lineStarts, indents, remarks, words: [...words], hasModuleSyntax };
}

class Reader {
  readonly ranks: Int32Array;
  readonly lineStarts: number[] = [];
  readonly indents: number[] = [];
  readonly remarks: Remark[] = [];
  readonly words = new Set<string>();
  private readonly comments = new Map<number, Comment[]>();
  private readonly file: SourceFile;
  /** The lines of a literate file that are no code, last first. */
  private readonly prose: number[];
  private lineStart = 0;
  private indent = 0;
  private isLineEmpty = true;

  constructor(
    { tokens, comments }: Program,
    private readonly sources: SourceSet,
  ) {
    this.ranks = new Int32Array(sources.limit).fill(-1);
    this.file = sources.regions.find((region) => region instanceof SourceFile) as SourceFile;
    this.prose = isLiterate(this.file.path) ? this.findProse(tokens) : [];
    for (const comment of comments)
      if (!isInline(comment)) this.comments.set(comment.start, [...(this.comments.get(comment.start) ?? []), comment]);
    for (const token of tokens) this.read(token);
    this.addProse(Infinity);
    // Such as those in a regular expression that has interpolations.
    for (const comment of [...this.comments.values()].flat())
      this.add(commentLines(comment).join('\n'), false, Math.max(this.ranks[comment.start], 0));
    this.remarks.sort((a, b) => a.next - b.next);
  }

  private get rank(): number {
    return this.lineStarts.length;
  }

  private add(text: string, isBeside = false, next = this.rank, indent = this.indent): void {
    this.remarks.push({ text, next, isBeside, indent });
  }

  private read({ kind, text, start, end }: Token): void {
    if (kind === Kind.LineBreak) {
      if (this.isLineEmpty && !this.isProse(start)) this.add('');
      [this.lineStart, this.indent, this.isLineEmpty] = [this.rank, text.length - 1, true];
    } else if (kind === Kind.Space) {
      if (this.isLineEmpty) this.indent += text.length;
    } else if (text !== '') {
      if (this.prose.length > 0 && start < this.file.base + this.file.text.length) this.addProse(this.lineAt(start));
      for (const comment of this.comments.get(start) ?? [])
        this.add(commentLines(comment).join('\n'), comment.placement === 'beside');
      this.comments.delete(start);
      this.isLineEmpty = false;
      if (isTrivia(kind)) return;
      if (kind === Kind.Identifier) this.words.add(text);
      else if (kind === Kind.Embedded) for (const word of text.split(/[^\w$]+/)) this.words.add(word);
      this.ranks.fill(this.rank, start, end);
      this.lineStarts.push(this.lineStart);
      this.indents.push(this.indent);
    }
  }

  private lineAt(position: number): number {
    return this.file.lineAt(position - this.file.base);
  }

  /** Version 1 has spaces in place of prose, which would look like blank lines. */
  private isProse(position: number): boolean {
    const next = this.prose.at(-1);
    return next !== undefined && position < this.file.base + this.file.text.length && this.lineAt(position) >= next;
  }

  private findProse(tokens: Token[]): number[] {
    const { file } = this;
    const code = new Set<number>();
    for (const token of tokens) {
      const place = token.kind === Kind.Space || token.kind === Kind.LineBreak ? null : this.sources.locate(token);
      if (place?.file !== file || token.text === '') continue;
      for (let line = file.lineAt(place.start); line <= file.lineAt(place.end); line++) code.add(line);
    }
    const fences = new Set<number>();
    let opening = -1;
    // The fences around code go with nothing, and those around an example stay with it.
    for (const line of file.lineStarts.keys()) {
      if (code.has(line) || !/^[\s>]*(?:```|~~~)/.test(file.lineText(line))) continue;
      if (opening < 0) opening = line;
      else {
        if ([...code].some((each) => each > opening && each < line)) fences.add(opening).add(line);
        opening = -1;
      }
    }
    const isText = (line: number): boolean => !code.has(line) && !fences.has(line) && /\S/.test(file.lineText(line));
    return [...file.lineStarts.keys()].filter(isText).reverse();
  }

  /** Adds the prose above a line, as one comment. */
  private addProse(line: number): void {
    const [first] = this.prose.slice(-1);
    if (first === undefined || first >= line) return;
    const texts: string[] = [];
    let previous = first;
    for (let each: number | undefined = first; each !== undefined && each < line; each = this.prose.at(-1)) {
      if (each > previous + 1) texts.push('');
      texts.push(this.file.lineText((previous = each)));
      this.prose.pop();
    }
    const lines = texts.flatMap((text) => commentLines({ text: ` ${text}`.trimEnd(), block: false }));
    this.add('');
    this.add(lines.join('\n'), false, this.rank, 0);
    if (this.rank === 0) this.add('');
  }
}
