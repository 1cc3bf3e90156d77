// Source text comes from tokens, since the file's own text holds phantom keys and, in a literate file, prose.
import type { Span } from '../../../source/source-file.js';
import { isTrivia, Kind, Token } from '../../../tokenizer/token.js';
import type { Node, Program } from '../../../tree/nodes.js';
import { extentsIn } from '../../source-text/declared-values.js';
import { printTokens } from '../../source-text/print.js';

/** Finds the text of a program's nodes. The program's tokens may grow, as macros give their results. */
export class SourceText {
  private readonly starts = new Map<number, number>();
  private readonly ends = new Map<number, number>();
  /** For each token, the length of the line break before it, with its indentation. */
  private readonly margins: number[] = [];

  constructor(private readonly program: Program) {}

  /** A node's source, less the indentation of the line that it starts on. */
  of(node: Node): string {
    const tokens = this.tokensOf(node);
    const margin = this.margins[this.starts.get(node.start) ?? 0];
    const own = tokens.map((token) => {
      const { kind, text, start, end } = token;
      return kind === Kind.LineBreak ? new Token(kind, `\n${text.slice(margin)}`, start, end) : token;
    });
    return own.length > 0 ? printTokens(own, extentsIn(own, node)) : '';
  }

  /** Forgets the comments in and above code that will not be in the output. */
  dropComments(spans: Span[]): void {
    const gone = new Set(spans.flatMap((span) => this.tokensOf(span).map(({ start }) => start)));
    this.program.comments = this.program.comments.filter(({ anchor }) => !gone.has(anchor));
  }

  private tokensOf(span: Span): Token[] {
    const { starts, ends, margins } = this;
    const { tokens } = this.program;
    for (let index = margins.length; index < tokens.length; index++) {
      const { kind, start, end } = tokens[index];
      const before = tokens[index - 1] as Token | undefined;
      margins.push(before?.kind === Kind.LineBreak ? before.text.length : (margins[index - 1] ?? 1));
      if (isTrivia(kind)) continue;
      if (!starts.has(start)) starts.set(start, index);
      ends.set(end, index);
    }
    const first = starts.get(span.start);
    return first === undefined ? [] : tokens.slice(first, (ends.get(span.end) ?? -1) + 1);
  }
}
