// Where a type ends. Each function takes the index of a construct's first piece and gives the index after its last,
// or `NONE`. What stands in brackets is passed over whole, which covers object, mapped and tuple types.
import { Kind, kindSet } from '../../../tokenizer/token.js';
import type { Code } from './code.js';

export const NONE = -1;

const LITERALS = kindSet(Kind.String, Kind.Number, Kind.Constant, Kind.Embedded);
const OPERATORS = ['keyof', 'typeof', 'readonly', 'unique', 'infer', 'asserts', 'abstract'];

export function skipType(code: Code, from: number): number {
  let index = skipUnion(code, from);
  // A loop, since conditional types are chained through their last branch.
  while (index !== NONE && code.is(index, 'extends')) {
    let question = skipUnion(code, index + 1);
    // The bound of `infer U extends Bound`.
    if (question !== NONE && code.is(question, 'extends')) question = skipUnion(code, question + 1);
    if (question === NONE || !code.is(question, '?')) break;
    const colon = skipType(code, question + 1);
    index = colon !== NONE && code.is(colon, ':') ? skipUnion(code, colon + 1) : NONE;
  }
  return index;
}

/** A type, or a predicate such as `value is string`. */
export function skipReturnType(code: Code, from: number): number {
  const index = skipType(code, from);
  return index !== NONE && code.follows(index, 'is') ? skipType(code, index + 1) : index;
}

/** A type that no function's own arrow can follow, so that it may be a function type written with `->`. */
export function skipClosedType(code: Code, from: number): number {
  let index = from;
  for (;;) {
    const arrow = code.is(index, '(') ? code.after(index) : index;
    if (!code.follows(arrow, '->')) return index === from ? skipType(code, index) : skipReturnType(code, index);
    index = arrow + 1;
  }
}

function skipUnion(code: Code, from: number): number {
  let index = skipMember(code, code.is(from, '|', '&') ? from + 1 : from);
  while (index !== NONE && code.is(index, '|', '&')) index = skipMember(code, index + 1);
  return index;
}

function skipMember(code: Code, from: number): number {
  let index = (code.lastType = from);
  while (code.is(index, ...OPERATORS) && startsOperand(code, index + 1)) index++;
  if (code.is(index, 'new')) index++;
  if (code.is(index, '<')) index = skipTypeParameters(code, index);
  if (index === NONE) return NONE;
  if (startsFunctionType(code, index)) return skipReturnType(code, code.after(index) + 1);
  index = skipPrimary(code, index);
  while (index !== NONE && code.touches(index, '[')) index = code.after(index);
  return index;
}

function startsOperand(code: Code, index: number): boolean {
  return (
    !code.at(index).startsLine &&
    (code.isName(index) ||
      code.at(index).kind === Kind.Constant ||
      code.is(index, '(', '[', '{', 'typeof', 'new', 'this', 'import'))
  );
}

/** In `(x): (A | B) => x`, the parentheses hold no parameters, so the arrow is the function's own. */
function startsFunctionType(code: Code, open: number): boolean {
  if (!code.is(open, '(') || !code.is(code.after(open), '=>')) return false;
  if (code.is(open + 1, ')', '...')) return true;
  return !code.is(open + 1, '(') && code.is(code.after(open + 1), ':', '?', ',', ')', '...');
}

function skipPrimary(code: Code, from: number): number {
  if (code.is(from, '(', '[', '{')) return code.at(from).closer > from ? code.after(from) : NONE;
  if (code.is(from, '-') && code.at(from + 1).kind === Kind.Number) return from + 2;
  if (LITERALS[code.at(from).kind] || code.is(from, 'null', 'undefined', 'true', 'false')) return from + 1;

  let index = from + 1;
  if (code.is(from, 'import') && code.touches(index, '(')) index = code.after(index);
  else if (!code.isName(from) && !code.is(from, 'void', 'this', 'const')) return NONE;
  while (code.touches(index, '.') && code.isWord(index + 1)) index += 2;
  return code.touches(index, '<') ? skipTypeArguments(code, index) : index;
}

export const skipTypeArguments = (code: Code, open: number): number => skipAngles(code, open, skipClosedType);
export const skipTypeParameters = (code: Code, open: number): number => skipAngles(code, open, skipTypeParameter);

function skipAngles(code: Code, open: number, skipItem: typeof skipType): number {
  let index = open + 1;
  do {
    index = skipItem(code, index);
    if (index === NONE) return NONE;
    if (code.is(index, ',')) index++;
    else if (!code.is(index, '>') && !code.isUnder(index, open)) return NONE;
  } while (!code.is(index, '>'));
  return index + 1;
}

function skipTypeParameter(code: Code, from: number): number {
  let index = from;
  while (code.is(index, 'const', 'in', 'out') && code.isName(index + 1)) index++;
  if (!code.isName(index++)) return NONE;
  if (code.is(index, 'extends')) index = skipType(code, index + 1);
  return index !== NONE && code.is(index, '=') ? skipType(code, index + 1) : index;
}

/** The type after the colon or `=` at `sign`. It may start on the next line only if that line is indented. */
export function skipAnnotation(code: Code, sign: number, skip = skipType): number {
  const isCutOff = code.at(sign + 1).startsLine && !code.isUnder(sign + 1, sign) && !code.is(sign + 1, '|', '&');
  return isCutOff ? NONE : skip(code, sign + 1);
}
