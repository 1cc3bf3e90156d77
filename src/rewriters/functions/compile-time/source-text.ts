// Source text comes from tokens, since the file's own text holds phantom keys and, in a literate file, prose.
import type { Span } from '../../../source/source-file.js';
import { isTrivia, Kind, Token } from '../../../tokenizer/token.js';
import type { Node, Program } from '../../../tree/nodes.js';
import { extentsIn } from '../../source-text/declared-values.js';
import { printTokens } from '../../source-text/print.js';

/** The indexes of the first and the last token of a span. */
function rangeOf(tokens: Token[], { start, end }: Span): [number, number] {
  const first = tokens.findIndex((token) => token.start === start && !isTrivia(token.kind));
  return [first, tokens.findLastIndex((token) => token.end === end && !isTrivia(token.kind))];
}

/** A node's source, less the indentation of the line that it starts on. */
export function sourceOf(tokens: Token[], node: Node): string {
  const [first, last] = rangeOf(tokens, node);
  if (first < 0) return '';
  const margin = tokens.slice(0, first).findLast(({ kind }) => kind === Kind.LineBreak)?.text.length ?? 1;
  const own = tokens.slice(first, last + 1).map((token) => {
    const { kind, text, start, end } = token;
    return kind === Kind.LineBreak ? new Token(kind, `\n${text.slice(margin)}`, start, end) : token;
  });
  return printTokens(own, extentsIn(own, node));
}

/** Forgets the comments in and above code that will not be in the output. */
export function dropComments(program: Program, span: Span): void {
  const [first, last] = rangeOf(program.tokens, span);
  if (first < 0) return;
  const gone = new Set(program.tokens.slice(first, last + 1).map(({ start }) => start));
  program.comments = program.comments.filter(({ anchor }) => !gone.has(anchor));
}
