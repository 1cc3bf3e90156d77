// `name: X` is both an annotation and a CoffeeScript property. Where X could be a type or a value, its looks decide.
import { Kind } from '../../../tokenizer/token.js';
import type { Code } from './code.js';

const TYPE_WORDS = 'any bigint boolean keyof never number object string symbol unknown void JSX NodeJS'.split(' ');
const ONLY_IN_VALUES = ['->', '@', '=', 'as', 'satisfies', 'for', 'if'];
/** `Date` or `T`, but not `LIMIT`. */
const typeNamePattern = (): RegExp => /^\p{Lu}(?:$|.*\p{Ll})/u;

/** `certain` has something that only types have; `likely` is a capitalised name, which might be a class as a value. */
export function judgeType(code: Code, from: number, to: number): 'certain' | 'likely' | 'unlikely' {
  let verdict: ReturnType<typeof judgeType> = 'unlikely';
  let outermost = from;
  for (let index = from; index < to; index++) {
    const isOutermost = index >= outermost;
    if (isOutermost) outermost = code.after(index);
    if (code.is(index, ...ONLY_IN_VALUES) || (code.is(index - 1, '=>') && code.at(index).startsLine)) return 'unlikely';
    // A bound method has typed parameters too, so only what it returns can tell.
    if (code.is(index, '(') && code.is(code.after(index), '=>', ':')) {
      index = code.at(index).closer;
      if (isOutermost) verdict = 'unlikely';
    } else if (code.is(index, '(') && isOutermost && !code.is(code.after(index), '[', '|', '&')) {
      index = code.at(index).closer;
    } else if (isTypeWord(code, index) || isArraySuffix(code, index) || (isOutermost && isTypeOperator(code, index))) {
      verdict = 'certain';
    } else if (isOutermost && verdict === 'unlikely' && isLoneTypeName(code, index)) verdict = 'likely';
  }
  return verdict;
}

function isTypeWord(code: Code, index: number): boolean {
  const { kind, text } = code.at(index);
  if (kind !== Kind.Identifier && kind !== Kind.Reserved) return false;
  return TYPE_WORDS.includes(text) || code.typeNames.has(text);
}

function isArraySuffix(code: Code, index: number): boolean {
  return code.touches(index, '[') && code.is(index + 1, ']') && !code.is(index - 1, '[', '(', ',', ':');
}

function isTypeOperator(code: Code, index: number): boolean {
  if (!code.is(index, '|')) return code.is(index, '<');
  return [index - 1, index + 1].some((side) => [Kind.String, Kind.Constant].includes(code.at(side).kind));
}

function isLoneTypeName(code: Code, index: number): boolean {
  const { kind, text } = code.at(index);
  return kind === Kind.Identifier && typeNamePattern().test(text) && !code.touches(index + 1, '.', '[');
}
