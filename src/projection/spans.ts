// Maps all of a projection but its white space to the source, so that no error can land in generated code. A name maps to itself. What the
// back end adds maps to the code that it leads or follows, and takes no part in an editor's features.
import type { Job } from '../backend/backend.js';
import type { Piece } from '../backend/print/writer.js';
import { SourceFile } from '../source/source-file.js';
import { NOWHERE, type SourceSet } from '../source/source-set.js';
import { isTrivia, Kind, type Token } from '../tokenizer/token.js';

export const enum SpanKind {
  Verbatim,
  Whole,
}

/** As TypeScript's content mappers have it. With `features` at 0, it serves errors alone. */
export type SpanMapping = [
  virtualStart: number,
  virtualLength: number,
  start: number,
  length: number,
  kind: SpanKind,
  features?: 0,
];

export interface Mapped {
  text: string;
  spans: SpanMapping[];
  /** The ranges of the text whose errors the user could not mend. */
  unchecked: [start: number, end: number][];
}

/** The back end writes the names in these as part of one piece. */
const HEADING = /^(?:import|export|pub|class|function|fn|async|abstract|<)/;
const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const KEYWORD = /^(?:import|export|class|function|const|let|var|async|static|from|as)$/;

export function mapSpans(job: Job, heading: string, file: SourceFile, sources: SourceSet, content: string): Mapped {
  const mapper = new Mapper(job.program.tokens, file, sources, heading);
  const opening = new Set(job.unchecked.map(({ first }) => first));
  const closing = new Set(job.unchecked.map(({ last }) => last));
  const starts: number[] = [];
  for (let piece: Piece | null = job.out.first; piece; piece = piece.next) {
    mapper.add(piece);
    if (closing.has(piece)) mapper.unchecked.push([starts.pop() ?? 0, mapper.text.length]);
    if (opening.has(piece)) starts.push(mapper.text.length);
  }
  mapper.endLine();
  const trimmed = mapper.spans.filter((span) => trim(span, mapper.text));
  const spans = file.text === content ? trimmed : inContent(trimmed, file.text, content);
  return { text: `${mapper.text}\n`, spans, unchecked: merged(mapper.unchecked) };
}

class Mapper {
  readonly spans: SpanMapping[] = [];
  readonly unchecked: Mapped['unchecked'] = [];
  private readonly ends = new Map<number, number>();
  /** The offsets of the source that the last span had, if it was on this line. */
  private last: [start: number, end: number] | undefined;
  private previousLine: [start: number, end: number] = [0, 0];
  /** Where the text that has no span yet starts. */
  private mappedTo = 0;
  /** How far the names of each heading have been found. */
  private readonly cursors = new Map<number, number>();

  constructor(
    tokens: Token[],
    private readonly file: SourceFile,
    private readonly sources: SourceSet,
    public text: string,
  ) {
    for (const { kind, start, end } of tokens)
      if (!isTrivia(kind) && kind !== Kind.LineBreak) this.ends.set(start, end);
  }

  add({ text, position }: Piece): void {
    if (position < NOWHERE) this.endLine();
    const at = this.text.length;
    this.text += text;
    if (position <= NOWHERE || text.trim() === '') return;
    const { file } = this;
    const isOwn = position >= file.base && position <= file.base + file.text.length;
    const [start, end] = this.placeOf(position);
    if (isOwn && this.isAt(text, start)) return this.span(at, text.length, start, start + text.length, true);
    const isWord = /^[\w$]+$/.test(text);
    if (isOwn && isWord && this.isAt(text, start + 1) && /^[@.]/.test(file.text[start]))
      return this.span(at, text.length, start + 1, start + 1 + text.length, true);
    const source = file.text.slice(start, end);
    const isHeading = isOwn && !isWord && HEADING.test(source);
    // A string that is quoted anew, or a word that is spelled anew, is still what the user wrote.
    const isSame = !isOwn || /^["'`]/.test(text) || (isWord && /^(?:@|yes|no|on|off)$/.test(source));
    if (isSame) return this.span(at, text.length, start, end, false, true);
    const name = isHeading ? undefined : new RegExp(WORD.source, 'u').exec(source)?.[0];
    let from = 0;
    for (const { 0: word, index } of text.matchAll(WORD)) {
      const found = isHeading ? this.findName(word, start) : word === name ? start + source.indexOf(name) : -1;
      if (found < 0) continue;
      this.span(at + from, index - from, start, end, false);
      this.span(at + index, word.length, found, found + word.length, true);
      from = index + word.length;
    }
    if (from === 0) this.span(at, text.length, start, end, false);
  }

  /** A line with nothing of the source's is the back end's own, or closes what is above it. */
  endLine(): void {
    const [start, end] = this.last ?? this.previousLine;
    const { length } = this.text;
    if (!this.last && /\w/.test(this.text.slice(this.mappedTo)) && !this.text.includes('@ts-', this.mappedTo))
      this.unchecked.push([this.mappedTo, length]);
    this.fill(length, start, end);
    this.previousLine = [start, end];
    this.last = undefined;
  }

  private isAt(text: string, start: number): boolean {
    const source = this.file.text;
    return source.startsWith(text, start) && !(/\w$/.test(text) && /[\w$]/.test(source[start + text.length] ?? ''));
  }

  private findName(word: string, heading: number): number {
    if (KEYWORD.test(word)) return -1;
    const { text } = this.file;
    const from = Math.max(this.cursors.get(heading) ?? heading, text[heading] === '<' ? (this.last?.[1] ?? 0) : 0);
    for (let at = text.indexOf(word, from); at >= 0 && at < from + 200; at = text.indexOf(word, at + 1)) {
      if (/[\w$]/.test(text[at - 1] ?? '') || !this.isAt(word, at)) continue;
      this.cursors.set(heading, at + word.length);
      return at;
    }
    return -1;
  }

  /** In the file itself: an expansion is at its use, and included code at its `#include`. */
  private placeOf(position: number): [start: number, end: number] {
    let span = { start: position, end: this.ends.get(position) ?? position + 1 };
    for (
      let region = this.sources.regionAt(position);
      region !== this.file;
      region = this.sources.regionAt(span.start)
    ) {
      const outer = region instanceof SourceFile ? region.includedAt : region.use;
      if (!outer || outer.start === span.start) return [0, 0];
      span = outer;
    }
    const { base, text } = this.file;
    const start = Math.min(span.start - base, text.length);
    return [start, Math.max(start, Math.min(span.end - base, text.length))];
  }

  private span(
    at: number,
    length: number,
    start: number,
    end: number,
    isVerbatim: boolean,
    hasFeatures = isVerbatim,
  ): void {
    if (length === 0) return;
    // What leads a line, such as an implicit `return`, belongs to what follows it.
    this.fill(at, ...(this.last ?? [start, end]));
    const kind = isVerbatim ? SpanKind.Verbatim : SpanKind.Whole;
    this.spans.push(hasFeatures ? [at, length, start, end - start, kind] : [at, length, start, end - start, kind, 0]);
    this.mappedTo = at + length;
    this.last = [start, end];
  }

  private fill(to: number, start: number, end: number): void {
    if (to > this.mappedTo) this.spans.push([this.mappedTo, to - this.mappedTo, start, end - start, SpanKind.Whole, 0]);
    this.mappedTo = to;
  }
}

/** In a declaration's map, TypeScript leaves out a name that touches another span. False if nothing is left. */
function trim(span: SpanMapping, text: string): boolean {
  const part = text.slice(span[0], span[0] + span[1]);
  const [leading, { length }] = [part.length - part.trimStart().length, part.trim()];
  [span[0], span[1]] = [span[0] + leading, length];
  if (span[4] === SpanKind.Verbatim) [span[2], span[3]] = [span[2] + leading, length];
  return length > 0;
}

/** The compiler counts in text that has no byte-order mark and no carriage return. No verbatim span holds a line end. */
function inContent(spans: SpanMapping[], text: string, content: string): SpanMapping[] {
  const offsets = new Uint32Array(text.length + 1);
  for (let index = 0, at = content[0] === '\ufeff' ? 1 : 0; index <= text.length; index++) {
    offsets[index] = at;
    const lineEnd = text[index] === '\n' ? /^(?:\r*\n|\r)/.exec(content.slice(at, at + 20)) : null;
    at += lineEnd?.[0].length ?? 1;
  }
  for (const span of spans) [span[2], span[3]] = [offsets[span[2]], offsets[span[2] + span[3]] - offsets[span[2]]];
  return spans;
}

function merged(ranges: Mapped['unchecked']): Mapped['unchecked'] {
  const result: Mapped['unchecked'] = [];
  for (const range of ranges.sort((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
    else result.push(range);
  }
  return result;
}
