import { badElement } from '../diagnostics/catalog/tokens.js';
import { Char, isDigit, isSpace } from './characters.js';
import type { Scanner } from './scanner.js';
import { scanString } from './strings.js';
import { CALLABLE, ENDS_OPERAND, Kind } from './token.js';
import { scanComment, scanLineBreak, scanSpace } from './trivia.js';

const PART = '(?:(?!\\s)[-$\\w\\x7f-\\uffff])+';
const TAG_NAME = new RegExp(`${PART}(?:\\s*:\\s*${PART}|(?:\\s*\\.\\s*${PART})+)?`, 'y');
const ATTRIBUTE_NAME = new RegExp(`(?!\\d)${PART}(?:\\s*:\\s*${PART})?`, 'y');
/** `<T>(`, `<T,`, `<T = U` and `<T extends U`, which `using TYPES` puts before a function. */
const TYPE_PARAMETERS = /<(?:const )?\w+(?:>\(|,| = | extends [^\s=/>])/y;

function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

/** Whether the `<` here opens an element. It does not if it touches an operand, or if nothing could close it. */
export function opensElement(scanner: Scanner): boolean {
  const { text, offset, previous } = scanner;
  const next = scanner.at(offset + 1);
  if (next === Char.Space || isDigit(next)) return false;
  const touchesOperand =
    ENDS_OPERAND[previous] && previous !== Kind.Question && !(scanner.spaced && CALLABLE[previous]);
  if (touchesOperand && !followsKeywordFrom(scanner)) return false;
  // CoffeeScript 1 has no JSX, so there `a <b` compares, unless the file has asked for the dialect's.
  if (scanner.isVersionOne && ENDS_OPERAND[previous] && !scanner.tokens.some((token) => token.text === 'JSX'))
    return false;
  const name = matchAt(TAG_NAME, text, offset + 1);
  if (!name && next !== Char.Greater) return false;
  if (matchAt(TYPE_PARAMETERS, text, offset)) return scanner.hasAhead(`</${name}>`);
  return scanner.hasAhead('/>') || scanner.hasAhead(`</${name}`);
}

/** `from` is a name, except after `yield` or a loop's variable. */
function followsKeywordFrom({ tokens, previous }: Scanner): boolean {
  if (previous !== Kind.Identifier || tokens.at(-1)?.text !== 'from') return false;
  const line = tokens.slice(tokens.findLastIndex(({ kind }) => kind === Kind.LineBreak) + 1, -1);
  const keyword = line.findLast(({ kind, text }) => kind === Kind.For || kind === Kind.Relation || text === 'from');
  return keyword?.kind === Kind.For || line.at(-2)?.kind === Kind.Yield;
}

/** Where an element went wrong, and what should have stood there. */
interface Mismatch {
  offset: number;
  expected: string;
}

export function scanElement(scanner: Scanner): void {
  const start = scanner.offset;
  const tokenCount = scanner.tokens.length;
  const mismatch = scanWholeElement(scanner);
  if (!mismatch) return;
  const atEnd = mismatch.offset >= scanner.text.length;
  scanner.report(badElement(mismatch.expected), atEnd ? start : mismatch.offset, (atEnd ? start : mismatch.offset) + 1);
  scanner.rewind(tokenCount, start);
  // Nothing marks where a broken element was meant to end.
  scanner.emit(Kind.Invalid, scanner.text.length);
}

function scanWholeElement(scanner: Scanner): Mismatch | undefined {
  const name = matchAt(TAG_NAME, scanner.text, scanner.offset + 1);
  scanner.emit(Kind.JsxStart, scanner.offset + 1 + name.length);
  const { text } = scanner;
  for (;;) {
    const { offset } = scanner;
    const code = scanner.at(offset);
    if (code === Char.Greater) return scanChildren(scanner, name);
    if (text.startsWith('/>', offset)) return void scanner.emit(Kind.JsxEnd, offset + 2);

    if (code === Char.LineFeed) scanLineBreak(scanner);
    else if (isSpace(code)) scanSpace(scanner);
    // CoffeeScript lets a line of attributes end like one of code, or start with a comma.
    else if (code === Char.Backslash || text[offset] === ';' || (text[offset] === ',' && startsLine(scanner)))
      scanner.emitTrivia(Kind.Space, offset + 1);
    else if (code === Char.Hash) scanComment(scanner);
    else if (code === Char.Quote || code === Char.DoubleQuote) scanString(scanner);
    else if (code === Char.Equals) scanner.emit(Kind.JsxEquals, offset + 1);
    else if (code === Char.OpenBrace) scanner.scanInterpolation(offset + 1);
    else {
      const attribute = matchAt(ATTRIBUTE_NAME, text, offset);
      if (!attribute) return { offset, expected: `an attribute, or the '>' that ends <${name}>` };
      scanner.emit(Kind.JsxAttribute, offset + attribute.length);
    }
  }
}

const startsLine = ({ tokens }: Scanner): boolean => tokens.at(-1)?.kind === Kind.LineBreak;

function scanChildren(scanner: Scanner, name: string): Mismatch | undefined {
  const { text } = scanner;
  const closingTag = `</${name}>`;
  scanner.emit(Kind.JsxChildren, scanner.offset + 1);
  for (;;) {
    let end = scanner.offset;
    while (end < text.length && text[end] !== '{' && text[end] !== '<') end++;
    if (end > scanner.offset) scanner.emit(Kind.Text, end);

    if (text.startsWith(closingTag, end)) return void scanner.emit(Kind.JsxEnd, end + closingTag.length);
    if (end === text.length || text.startsWith('</', end)) return { offset: end, expected: closingTag };
    if (text[end] === '{') {
      scanner.scanInterpolation(end + 1);
    } else {
      scanner.descend();
      const mismatch = scanWholeElement(scanner);
      scanner.depth--;
      if (mismatch) return mismatch;
    }
  }
}
