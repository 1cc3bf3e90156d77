// When the parser fails on a line that a directive would have changed, the missing directive is the error.
import { missingDirective } from '../../diagnostics/catalog/opt-ins.js';
import type { Problem } from '../../diagnostics/define.js';
import type { Span } from '../../source/source-file.js';
import { Kind, type Token } from '../../tokenizer/token.js';
import type { OptIn } from '../../tree/nodes.js';
import type { Parser } from '../parser.js';
import { findExtractOperators } from './extract-operators.js';
import { bindsName } from './opt-ins.js';
import { findTypeSyntax } from './types/erase.js';

interface Sighting extends Span {
  what: string;
  directive: OptIn;
}

export class MissingDirectives {
  private sightings: Sighting[] | undefined;

  /** `tokens` are as they were before layout. Nothing is done with them until there is an error. */
  constructor(private readonly tokens: Token[]) {}

  explain(parser: Parser): { problem: Problem; span: Span } | undefined {
    this.sightings ??= this.search(parser.optIns);
    let first = parser.index;
    while (first > 0 && !isLineEdge(parser.tokenAt(first - 1))) first--;
    const from = parser.tokenAt(first).start;
    const sighting = this.sightings.find(({ start, end }) => start <= parser.token.end && end > from);
    return sighting && { problem: missingDirective(sighting.what, sighting.directive), span: sighting };
  }

  private search(optIns: ReadonlySet<OptIn>): Sighting[] {
    const { tokens } = this;
    const sight = (spans: Span[], what: string, directive: OptIn): Sighting[] =>
      spans.map(({ start, end }) => ({ start, end, what, directive }));
    const extracts = optIns.has('EXTRACT') || bindsName(tokens, 'extract') ? [] : findExtractOperators(tokens, true);
    return [
      ...sight(extracts, "'extract'", 'EXTRACT'),
      ...sight(optIns.has('TYPES') ? [] : findTypeSyntax(tokens), "TypeScript's syntax", 'TYPES'),
    ];
  }
}

const isLineEdge = ({ kind }: Token): boolean => kind === Kind.Newline || kind === Kind.Indent;
