// The types of functions: their type parameters, their parameters and what they return.
import { Kind } from '../../../tokenizer/token.js';
import type { Code } from './code.js';
import { NONE, skipAnnotation, skipClosedType, skipReturnType, skipTypeParameters } from './grammar.js';

export const MODIFIERS = ['public', 'private', 'protected', 'readonly', 'override'];

/** The indexes of the parts of `<T>(parameters): Result`. */
export interface Signature {
  start: number;
  open: number;
  /** After the closing parenthesis. */
  close: number;
  end: number;
}

export function readSignature(code: Code, start: number): Signature | undefined {
  const open = code.is(start, '<') ? skipTypeParameters(code, start) : start;
  if (open === NONE || !code.is(open, '(') || code.at(open).closer === open) return undefined;
  const close = code.after(open);
  const end = code.follows(close, ':') ? skipAnnotation(code, close, skipReturnType) : close;
  return { start, open, close, end: end === NONE ? close : end };
}

export function eraseSignature(code: Code, { start, open, close, end }: Signature): void {
  const { keeper } = code;
  if (keeper) {
    const signature = keeper.signature(start, open);
    if (open > start) signature.typeParameters = keeper.text(start, open);
    if (end > close) signature.result = keeper.text(close + 1, end);
    if (code.is(open + 1, 'this') && code.is(open + 2, ':'))
      signature.self = keeper.text(open + 1, skipAnnotation(code, open + 2, skipClosedType));
  }
  code.erasePrefix(start, open);
  for (let index = open + 1; index < close - 1;)
    index = nextParameter(code, index, eraseParameter(code, index), close - 1);
  code.eraseSuffix(close, end);
}

function eraseParameter(code: Code, from: number): number {
  let index = from;
  while (code.is(index, ...MODIFIERS) && (code.isName(index + 1) || code.is(index + 1, '@', ...MODIFIERS))) {
    if (code.at(index + 1).startsLine) break;
    index++;
  }
  if (index > from) {
    const annotation = code.keeper?.annotation(code.is(index, '@') ? index + 1 : index);
    annotation?.modifiers.push(...code.pieces.slice(from, index).map(({ text }) => text));
    code.erasePrefix(from, index);
    // The parser takes this one word to mean that the parameter is also a property.
    if (!code.is(index, '@')) code.append(index - 1, Kind.Reserved, 'public');
  }
  if (code.is(index, 'this') && code.is(index + 1, ':')) {
    const end = eraseAnnotation(code, index + 1);
    code.erasePrefix(index, code.is(end, ',') ? end + 1 : end);
    return end;
  }
  if (code.is(index, '...') && !code.is(index + 1, ',', ')')) index++;
  return eraseBindingType(code, index);
}

/** Erases the `?`, `!` and type after a name, `@name` or a pattern, and gives the index after them. */
export function eraseBindingType(code: Code, binding: number): number {
  let index = code.after(code.is(binding, '@') ? binding + 1 : binding);
  const last = index - 1;
  if (code.is(index, '...')) index++;
  if (code.touches(index, '?', '!') && (code.is(index + 1, ':', ',', ')') || code.at(index + 1).startsLine)) {
    if (code.keeper) code.keeper.annotation(last).mark = code.keeper.text(index, index + 1);
    code.eraseSuffix(index, ++index);
  }
  if (!code.follows(index, ':')) return index;
  if (code.isName(binding)) code.at(binding).kind = Kind.Identifier;
  code.sight(binding, index);
  return eraseAnnotation(code, index, last);
}

/** `last` is the last piece of the name or pattern that it belongs to. */
function eraseAnnotation(code: Code, colon: number, last?: number): number {
  let end = skipAnnotation(code, colon, skipClosedType);
  if (end === NONE) {
    code.expectedType(colon + 1);
    end = colon + 1;
  } else if (code.keeper && last !== undefined) code.keeper.annotation(last).type = code.keeper.text(colon + 1, end);
  code.eraseSuffix(colon, end);
  return end;
}

/** Passes over a default value, which as an object without braces takes in the commas of its line. */
function nextParameter(code: Code, parameter: number, from: number, limit: number): number {
  const takesCommas = code.is(from, '=') && code.is(from + 2, ':');
  for (let index = from; index < limit; index = code.after(index)) {
    if (code.is(index, ',') && !(takesCommas && code.follows(index + 2, ':'))) return index + 1;
    const { startsLine } = code.at(index);
    if (startsLine && !(code.is(from, '=') && code.isUnder(index, parameter))) return index;
  }
  return limit;
}

/** At `function` or `fn`. A declaration without a body, before another of its name, is an overload. */
export function eraseKeywordFunction(code: Code, keyword: number): void {
  let index = keyword + 1;
  if (code.isName(index)) for (index++; code.is(index, '.', '::');) index += 2;
  const signature = readSignature(code, index);
  if (!signature) return;
  const { start, open, close, end } = signature;
  const hasBody = code.isUnder(end, keyword);
  const isCall = code.is(keyword, 'fn') && (index === keyword + 1 || (start === open && close === end && !hasBody));
  if (isCall) return;
  // Without its types, `fn name(a)` over an object would be a call.
  if (start < open || end > close) Object.assign(code.at(keyword), { kind: Kind.Reserved, text: 'function' });
  if (hasBody || !code.at(end).startsLine || !redeclares(code, end, keyword)) return eraseSignature(code, signature);
  let first = keyword;
  while (!code.at(first).startsLine) first--;
  code.keeper?.statement(first, end);
  code.erasePrefix(first, end);
}

function redeclares(code: Code, statement: number, keyword: number): boolean {
  let index = statement;
  while (code.is(index, 'export', 'default', 'pub', 'async')) index++;
  if (!code.is(index, 'function', 'fn') || !code.isName(index + 1)) return false;
  // A method's path must be the same all the way.
  let step = 1;
  while (code.is(index + step, code.at(keyword + step).text) && !code.is(keyword + step, '(', '<', '')) step++;
  return code.is(index + step, '(', '<') && code.is(keyword + step, '(', '<');
}
