import { badEscape, unclosed } from '../diagnostics/catalog/tokens.js';
import { skipSlashComment } from './apostrophes.js';
import { Char } from './characters.js';
import type { Scanner } from './scanner.js';
import { Kind } from './token.js';

export function scanString(scanner: Scanner): void {
  if (skipSlashComment(scanner)) return;
  const { text, offset: start } = scanner;
  const quote = text[start];
  const delimiter = text[start + 1] === quote && text[start + 2] === quote ? quote + quote + quote : quote;
  const tokenCount = scanner.tokens.length;

  let end = endOfText(scanner, start + delimiter.length, delimiter);
  if (text[end] === quote) return scanner.emit(Kind.String, end + delimiter.length);

  scanner.emit(Kind.StringStart, start + delimiter.length);
  while (end < text.length) {
    scanner.emit(Kind.Text, end);
    if (text[end] === quote) return scanner.emit(Kind.StringEnd, end + delimiter.length);
    if (!scanner.scanInterpolation(end + 2)) break;
    end = endOfText(scanner, scanner.offset, delimiter);
  }
  scanner.rewind(tokenCount, start);
  scanner.rejectUnclosed(unclosed('string', delimiter), delimiter.length, delimiter.length > 1);
}

/** The offset of the closing delimiter, the next interpolation or the end of the text. */
function endOfText(scanner: Scanner, from: number, delimiter: string): number {
  const { text } = scanner;
  const quote = delimiter.charCodeAt(0);
  const opener = quote === Char.DoubleQuote ? Char.Hash : quote === Char.Backtick ? Char.Dollar : -1;
  for (let offset = from; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === Char.Backslash) checkEscape(scanner, offset++, false);
    else if (code === quote && text.startsWith(delimiter, offset)) return offset;
    else if (code === opener && scanner.at(offset + 1) === Char.OpenBrace) return offset;
  }
  return text.length;
}

const NUMERIC_ESCAPE = /\\(?:0(?!\d)|x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{0*(?:10[\da-fA-F]{4}|[\da-fA-F]{1,5})\})/y;

/** Reports the escape at `offset` if JavaScript would refuse it. In a regex, `\1` is a back-reference. */
export function checkEscape(scanner: Scanner, offset: number, inRegex: boolean): void {
  const letter = scanner.text[offset + 1];
  const isOctal = letter >= '0' && letter <= (inRegex ? '0' : '7');
  if (!isOctal && letter !== 'x' && letter !== 'u') return;
  if (scanner.isVersionOne && /^0[89]/.test(scanner.text.slice(offset + 1, offset + 3))) return;
  NUMERIC_ESCAPE.lastIndex = offset;
  if (NUMERIC_ESCAPE.test(scanner.text)) return;
  const [escape] = /^\\.(?:\{\w*\}?|\w{0,3})/.exec(scanner.text.slice(offset, offset + 16)) ?? [''];
  scanner.report(badEscape(escape, isOctal), offset, offset + escape.length);
}

export function scanEmbedded(scanner: Scanner): void {
  const { text, offset: start } = scanner;
  const delimiter = text.startsWith('```', start) ? '```' : '`';
  for (let offset = start + delimiter.length; offset < text.length; offset++) {
    if (text.charCodeAt(offset) === Char.Backslash) offset++;
    else if (text.startsWith(delimiter, offset)) return scanner.emit(Kind.Embedded, offset + delimiter.length);
  }
  scanner.rejectUnclosed(unclosed('JavaScript', delimiter), delimiter.length, delimiter.length > 1);
}
