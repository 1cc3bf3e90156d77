import { slashStarComment, unclosed } from '../diagnostics/catalog/tokens.js';
import { Char, isSpace, isWordPart } from './characters.js';
import type { Scanner } from './scanner.js';
import { checkEscape } from './strings.js';
import { CALLABLE, ENDS_OPERAND, Kind } from './token.js';

/** Scans a regex at a slash. False if the slash is an operator. */
export function scanRegex(scanner: Scanner): boolean {
  const { text, offset: start, previous } = scanner;
  if (text.startsWith('///', start)) {
    scanHeregex(scanner);
    return true;
  }
  const next = scanner.at(start + 1);
  if (next === Char.Slash) return false;
  if (next === Char.Star) {
    const close = text.indexOf('*/', start + 2);
    scanner.reject(slashStarComment(), close < 0 ? scanner.lineEnd(start) : close + 2, start + 2);
    return true;
  }

  if (previous === Kind.Bang && followsNonNull(scanner)) return false;
  const followsOperand = ENDS_OPERAND[previous] === 1;
  if (followsOperand) {
    // `f /x/` passes a regex, while `f / x / y` and `f/x/y` divide.
    const afterOperator = next === Char.Equals ? scanner.at(start + 2) : next;
    if (!scanner.spaced || !CALLABLE[previous] || isSpace(afterOperator)) return false;
  }
  const close = closingSlash(scanner, start + 1);
  if (close < 0) {
    // The division that starts a continuation line.
    if (previous === Kind.LineBreak && next === Char.Space) return false;
    if (!followsOperand) scanner.rejectUnclosed(unclosed('regex', '/'), 1, false);
    return !followsOperand;
  }
  for (let offset = start; offset < close; offset++) {
    if (scanner.at(offset) === Char.Backslash) checkEscape(scanner, offset++, true);
  }
  scanner.emit(Kind.Regex, endOfFlags(scanner, close + 1));
  return true;
}

/** In TypeScript's `size! / 2`, the `!` ends the operand. */
function followsNonNull({ tokens, spaced }: Scanner): boolean {
  const kind = tokens.at(spaced ? -3 : -2)?.kind;
  return kind !== undefined && kind !== Kind.Question && ENDS_OPERAND[kind] === 1;
}

function closingSlash({ text }: Scanner, from: number): number {
  let inClass = false;
  for (let offset = from; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === Char.LineFeed) break;
    if (code === Char.Backslash && text.charCodeAt(offset + 1) !== Char.LineFeed) offset++;
    else if (code === Char.OpenBracket) inClass = true;
    else if (code === Char.CloseBracket) inClass = false;
    else if (code === Char.Slash && !inClass) return offset;
  }
  return -1;
}

function endOfFlags(scanner: Scanner, from: number): number {
  let end = from;
  while (scanner.at(end) < Char.Delete && scanner.at(end) !== Char.Dollar && isWordPart(scanner.at(end))) end++;
  return end;
}

function scanHeregex(scanner: Scanner): void {
  const { text, offset: start } = scanner;
  const tokenCount = scanner.tokens.length;

  let end = endOfPattern(scanner, start + 3);
  if (text[end] === '/') return scanner.emit(Kind.Regex, endOfFlags(scanner, end + 3));

  scanner.emit(Kind.RegexStart, start + 3);
  while (end < text.length) {
    scanner.emit(Kind.Text, end);
    if (text[end] === '/') return scanner.emit(Kind.RegexEnd, endOfFlags(scanner, end + 3));
    if (!scanner.scanInterpolation(end + 2)) break;
    end = endOfPattern(scanner, scanner.offset);
  }
  scanner.rewind(tokenCount, start);
  scanner.rejectUnclosed(unclosed('regex', '///'), 3, true);
}

/** The offset of the closing `///`, the next interpolation or the end of the text. Since version 2, a comment hides both. */
function endOfPattern(scanner: Scanner, from: number): number {
  const { text } = scanner;
  let afterSpace = false;
  for (let offset = from; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === Char.Backslash) checkEscape(scanner, offset++, true);
    else if (code === Char.Slash && text.startsWith('///', offset)) return offset;
    else if (code === Char.Hash && scanner.at(offset + 1) === Char.OpenBrace) return offset;
    else if (code === Char.Hash && afterSpace && !scanner.isVersionOne) offset = scanner.lineEnd(offset) - 1;
    afterSpace = code === Char.LineFeed || isSpace(code);
  }
  return text.length;
}
