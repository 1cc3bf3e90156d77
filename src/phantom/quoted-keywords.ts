import { KEYWORDS } from '../tokenizer/keywords.js';
import { ENDS_OPERAND, Kind, kindSet } from '../tokenizer/token.js';
import type { Declarations, Match } from './declarations.js';
import type { Input } from './input.js';

const DIALECT_KEYWORDS = new Set(['async', 'fn', 'pub', 'using', 'own']);
/** Words that the tokenizer takes for names, but that may follow a string. */
const INFIX_WORDS = new Set(['as', 'satisfies', 'assert', 'from']);
const STARTS_NAME = kindSet(Kind.Identifier, Kind.Property, Kind.At, Kind.This);

/** The keyword that a quoted value stands for here: only before a name, where no string could stand. */
export function quotedKeyword(
  { declaration, length }: Match,
  input: Input,
  declarations: Declarations,
): string | undefined {
  const { tokens, text } = declaration.value;
  if (tokens.length !== 1 || tokens[0].kind !== Kind.String) return undefined;
  const word = text.slice(1, -1);
  if (!KEYWORDS.has(word) && !DIALECT_KEYWORDS.has(word)) return undefined;

  const distance = input.skipSpace(length);
  const next = input.peek(distance);
  if (!next || !STARTS_NAME[next.kind]) return undefined;
  if (INFIX_WORDS.has(next.text) && input.peek(distance + 1)?.kind !== Kind.OpenParen) return undefined;
  const becomes = declarations.replacementOf(next.text)?.value.tokens[0];
  const becomesOperator = becomes && !ENDS_OPERAND[becomes.kind] && becomes.kind !== Kind.OpenParen;
  return becomesOperator ? undefined : word;
}
