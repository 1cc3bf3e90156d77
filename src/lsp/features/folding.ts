// Folds come from tokens and not from the tree, so they stay as they are while a line is half typed.
import { FoldingRangeKind, type FoldingRange } from 'vscode-languageserver';
import { isTrivia, Kind } from '../../tokenizer/token.js';
import { isComment } from '../reading/comments.js';
import type { Reading } from '../reading/reading.js';

interface Line {
  first: number;
  /** Later than `first` if it ends in a string or a comment of several lines. */
  last: number;
  indent: number;
  kind?: FoldingRangeKind;
}

export function foldsOf(reading: Reading): FoldingRange[] {
  const lines = linesOf(reading);
  const folds: FoldingRange[] = [];
  const fold = (startLine: number, endLine: number, kind?: FoldingRangeKind): unknown =>
    endLine > startLine && folds.push({ startLine, endLine, ...(kind && { kind }) });

  const open: Line[] = [];
  let lastOfCode = 0;
  for (const line of [...lines.filter(({ kind }) => kind !== FoldingRangeKind.Comment), undefined]) {
    while (open.length > 0 && open[open.length - 1].indent >= (line?.indent ?? 0))
      fold((open.pop() as Line).first, lastOfCode);
    if (line) open.push(line);
    lastOfCode = line?.last ?? 0;
  }

  for (let start = 0, end; start < lines.length; start = end + 1) {
    const { kind, first } = lines[start];
    for (end = start; kind && lines[end + 1]?.kind === kind && lines[end + 1].first === lines[end].last + 1;) end++;
    if (kind === FoldingRangeKind.Comment || end > start) fold(first, lines[end].last, kind);
  }
  return folds.sort((a, b) => a.startLine - b.startLine || b.endLine - a.endLine);
}

function linesOf({ tokens, text }: Reading): Line[] {
  const lines: Line[] = [];
  for (const token of tokens) {
    if (isTrivia(token.kind) && !isComment(token)) continue;
    const [first, last] = [text.lineAt(token.start), text.lineAt(Math.max(token.start, token.end - 1))];
    const current = lines.at(-1);
    if (current?.last === first) current.last = last;
    else {
      const kind = token.kind === Kind.Import ? FoldingRangeKind.Imports : undefined;
      const indent = token.start - text.lineStarts[first];
      lines.push({ first, last, indent, kind: isComment(token) ? FoldingRangeKind.Comment : kind });
    }
  }
  return lines;
}
