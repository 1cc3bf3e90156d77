// One pass over the text. The tokens are lossless: their texts concatenate to the input, whatever it holds.
import type { Edition } from '../source/edition.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { Char, isDigit, isSpace, isWordPart } from './characters.js';
import { opensElement, scanElement } from './jsx.js';
import { scanNumber } from './numbers.js';
import { scanOperator } from './operators.js';
import { scanRegex } from './regexes.js';
import { PastLimit, Scanner } from './scanner.js';
import { scanEmbedded, scanString } from './strings.js';
import { Kind, type Token } from './token.js';
import { scanComment, scanLineBreak, scanSlashComment, scanSpace } from './trivia.js';
import { scanWord } from './words.js';

/** Splits `text`, whose first character is at position `base`, into tokens. */
export function tokenize(
  { text, base }: { text: string; base: number },
  reporter: Reporter,
  edition?: Edition,
  coffee?: 1 | 2,
): Token[] {
  const scanner = new Scanner(text, base, reporter, scanCode, edition, coffee === 1);
  try {
    scanCode(scanner);
  } catch (error) {
    if (!(error instanceof PastLimit)) throw error;
    scanner.report(error.problem, scanner.offset, scanner.offset + 1);
    scanner.rewind(0, 0);
    scanner.emit(Kind.Invalid, text.length);
  }
  return scanner.tokens;
}

function scanCode(scanner: Scanner): void {
  const { text } = scanner;
  let openBraces = 0;
  while (scanner.offset < text.length) {
    const code = text.charCodeAt(scanner.offset);
    switch (code) {
      case Char.Space:
        scanSpace(scanner);
        break;
      case Char.LineFeed:
        scanLineBreak(scanner);
        break;
      case Char.Hash:
        scanComment(scanner);
        break;
      case Char.Quote:
      case Char.DoubleQuote:
        scanString(scanner);
        break;
      case Char.Backtick:
        if (scanner.edition) scanString(scanner);
        else scanEmbedded(scanner);
        break;
      case Char.Backslash:
        scanner.emitTrivia(Kind.Backslash, scanner.offset + 1);
        break;
      case Char.Slash:
        if (scanner.edition && scanSlashComment(scanner)) break;
        if (!scanRegex(scanner)) scanOperator(scanner);
        break;
      case Char.Less:
        if (opensElement(scanner)) scanElement(scanner);
        else scanOperator(scanner);
        break;
      case Char.Dot:
        if (isDigit(text.charCodeAt(scanner.offset + 1))) scanNumber(scanner);
        else scanOperator(scanner);
        break;
      case Char.OpenBrace:
        openBraces++;
        scanOperator(scanner);
        break;
      case Char.CloseBrace:
        if (openBraces-- === 0 && scanner.depth > 0) return;
        scanOperator(scanner);
        break;
      default:
        if (isDigit(code)) scanNumber(scanner);
        else if (isWordPart(code)) scanWord(scanner);
        else if (isSpace(code)) scanSpace(scanner);
        else scanOperator(scanner);
    }
  }
}
