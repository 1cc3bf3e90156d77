// Lines that start with `then` or a binary operator.
import { ENDS_OPERAND, Kind, kindSet, type Token } from '../../tokenizer/token.js';
import { CLOSER_OF, CLOSES } from '../layout/kinds.js';
import { Precedence, PRECEDENCE_OF } from '../precedence.js';

const TAKES_BLOCK = kindSet(
  Kind.If,
  Kind.While,
  Kind.For,
  Kind.Switch,
  Kind.When,
  Kind.Catch,
  Kind.Class,
  Kind.Reserved,
);

/** `depth` is how much further the line is indented than the statement, whose tokens end `before`. */
export function continuesLine({ kind, text }: Token, isSpaced: boolean, depth: number, before: Token[]): boolean {
  if (kind === Kind.Then || kind === Kind.Otherwise) return depth > 0 || kind === Kind.Otherwise;
  const last = before[before.length - 1].kind;
  if (PRECEDENCE_OF[kind] <= Precedence.PostfixLoop || !(ENDS_OPERAND[last] || last === Kind.JsxEnd)) return false;
  // A sign may also start a statement, `//` was meant as a comment, and `*name` is a pointer.
  if (kind === Kind.Additive) return depth > 0 && !awaitsBlock(before);
  return kind !== Kind.Question && text !== '//' && (isSpaced || !/^[*&^]$/.test(text));
}

function awaitsBlock(tokens: Token[]): boolean {
  let depth = 0;
  for (let index = tokens.length - 1; index >= 0; index--) {
    const { kind, text } = tokens[index];
    if (CLOSES[kind]) depth++;
    else if (CLOSER_OF[kind] && depth-- === 0) break;
    if (depth > 0) continue;
    if (kind === Kind.Newline) break;
    if (TAKES_BLOCK[kind] && !/^(?:const|let|var)$/.test(text)) return true;
  }
  return false;
}
