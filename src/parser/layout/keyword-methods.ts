// `then(resolve)` over a body, directly in a class, is a method. Layout must not take its name for a keyword.
import { KEYWORDS } from '../../tokenizer/keywords.js';
import { isTrivia, Kind, kindSet, Token } from '../../tokenizer/token.js';

/** The keywords that CoffeeScript refuses at the start of such a line. */
export const MAY_NAME_METHOD = kindSet(
  Kind.And,
  Kind.By,
  Kind.Catch,
  Kind.Compare,
  Kind.Else,
  Kind.Extends,
  Kind.Finally,
  Kind.For,
  Kind.Or,
  Kind.Relation,
  Kind.Then,
  Kind.When,
);

const MODIFIERS = ['async', 'get', 'set', 'static'];

/** `tokens` still have their trivia, and a `(` touches the keyword at `index`. */
export function namesMethod(tokens: Token[], index: number): boolean {
  let first = index;
  while (tokens[first - 1]?.kind === Kind.Space && MODIFIERS.includes(tokens[first - 2]?.text)) first -= 2;
  if (tokens[first - 1]?.kind !== Kind.LineBreak || !KEYWORDS.has(tokens[index].text)) return false;
  const width = tokens[first - 1].text.length;
  if (widthAfterParameters(tokens, index + 1) <= width) return false;

  const { kind } = tokens[index];
  let isSibling = true;
  for (const [lineWidth, kinds] of linesAbove(tokens, first - 1)) {
    if (lineWidth < width) return kinds.includes(Kind.Class);
    if (lineWidth > width || !isSibling) continue;
    // The clause of a statement that the class's body runs.
    if (kinds.some((other) => CONTINUES[kind]?.includes(other)) && !kinds.includes(Kind.Arrow)) return false;
    isSibling = false;
  }
  return false;
}

const CONTINUES: Partial<Record<Kind, Kind[]>> = {
  [Kind.Catch]: [Kind.Try],
  [Kind.Finally]: [Kind.Try, Kind.Catch],
  [Kind.Else]: [Kind.If],
};

/** The indentation of the next line of code, if the parentheses at `open` end their line. Otherwise 0. */
function widthAfterParameters(tokens: Token[], open: number): number {
  let index = open;
  for (let depth = 0; index < tokens.length && (index === open || depth > 0); index++)
    depth += tokens[index].kind === Kind.OpenParen ? 1 : tokens[index].kind === Kind.CloseParen ? -1 : 0;
  let width = 0;
  for (; index < tokens.length && isTrivia(tokens[index].kind); index++)
    if (tokens[index].kind === Kind.LineBreak) width = tokens[index].text.length;
  return width;
}

/** Each line of code before a break, nearest first, with the length of the break before it. */
function* linesAbove(tokens: Token[], lineBreak: number): Generator<[number, Kind[]]> {
  let kinds: Kind[] = [];
  for (let index = lineBreak - 1; index >= -1; index--) {
    const token = index >= 0 ? tokens[index] : undefined;
    if (token && !isTrivia(token.kind)) kinds.push(token.kind);
    if ((token && token.kind !== Kind.LineBreak) || kinds.length === 0) continue;
    yield [token?.text.length ?? 0, kinds];
    kinds = [];
  }
}
