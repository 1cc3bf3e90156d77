// The tokenizer tells a property from a keyword, a regex from a division and JSX from a comparison by the neighbours,
// which a replacement changes. So the expanded text is tokenized again, and each token gets back the position it came from.
import type { Edition } from '../source/edition.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { isWordPart } from '../tokenizer/characters.js';
import { Kind, Token } from '../tokenizer/token.js';
import { tokenize } from '../tokenizer/tokenize.js';
import { BufferedReporter } from './fragments.js';

/** A flag on the first token of a hook's text, which joins what it follows with nothing between. */
export const PASTED = 1;

const FUSING_SIGNS = /^(?:([-+*/%<>&|?.:='"])\1|\/\*|[-=|]>)$/;

/** Whether two tokens, written with nothing between them, would be read as something else. */
function wouldFuse({ text: left }: Token, { text: right }: Token): boolean {
  if (isWordPart(left.charCodeAt(left.length - 1))) return isWordPart(right.charCodeAt(0));
  return FUSING_SIGNS.test(left.slice(-1) + right.charAt(0));
}

export function rescan(expanded: Token[], reporter: Reporter, edition: Edition | undefined, coffee?: 1 | 2): Token[] {
  const { text, pieces, offsets, declarators, hiddenSpaces } = join(expanded);
  const list = new BufferedReporter();
  const scanned = tokenize({ text, base: 0 }, list, edition, coffee);

  let piece = 0;
  const moveTo = (offset: number): void => {
    while (offsets[piece] > offset && piece > 0) piece--;
    while (piece + 1 < pieces.length && offsets[piece + 1] <= offset) piece++;
  };
  const positionOf = (offset: number): number =>
    Math.min(pieces[piece].start + offset - offsets[piece], pieces[piece].end);
  const restore = (span: { start: number; end: number }): void => {
    const { start, end } = span;
    moveTo(start);
    span.start = positionOf(start);
    moveTo(Math.max(start, end - 1));
    span.end = end === offsets[piece] + pieces[piece].text.length ? pieces[piece].end : positionOf(end);
  };

  const tokens: Token[] = [];
  for (const token of scanned) {
    const declarator = token.kind === Kind.OpenParen ? declarators.get(token.start) : undefined;
    if (declarator) tokens.push(declarator);
    if (token.kind === Kind.Space && hiddenSpaces.has(token.start)) continue;
    restore(token);
    tokens.push(token);
  }
  for (const { problem, span } of list.problems) {
    restore(span);
    reporter.report(problem, span);
  }
  return tokens;
}

function join(expanded: Token[]) {
  const pieces: Token[] = [];
  const offsets: number[] = [];
  const declarators = new Map<number, Token>();
  const hiddenSpaces = new Set<number>();
  let text = '';
  const add = (token: Token): void => {
    pieces.push(token);
    offsets.push(text.length);
    text += token.text;
  };

  expanded.forEach((token, index) => {
    if (token.kind === Kind.Declarator) return void declarators.set(text.length, token);
    // A comment that ends a replacement must not swallow the rest of the use's line.
    const swallows =
      token.kind === Kind.LineComment && (expanded[index + 1]?.kind ?? Kind.LineBreak) !== Kind.LineBreak;
    if (swallows || !token.text) return;
    const last = pieces.at(-1);
    if (last && last.end !== token.start && token.flags !== PASTED && wouldFuse(last, token)) {
      // The parser must not see this space, or `f -X` would turn from a call into a subtraction.
      if (last.kind === Kind.Additive) hiddenSpaces.add(text.length);
      add(new Token(Kind.Space, ' ', last.end, last.end));
    }
    add(token);
  });
  return { text, pieces, offsets, declarators, hiddenSpaces };
}
