export const enum Char {
  Tab = 9,
  LineFeed = 10,
  Space = 32,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Quote = 39,
  Star = 42,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  Backtick = 96,
  OpenBrace = 123,
  CloseBrace = 125,
  Delete = 127,
}

export const isDigit = (code: number): boolean => code >= Char.Zero && code <= Char.Nine;

/** White space within a line. */
export function isSpace(code: number): boolean {
  if (code <= Char.Space) return code === Char.Space || (code >= Char.Tab && code <= 13 && code !== Char.LineFeed);
  return code > Char.Delete && /\s/.test(String.fromCharCode(code));
}

/** Any character outside ASCII counts here, so that a word is read whole before it is checked. */
export function isWordPart(code: number): boolean {
  if (code >= Char.Delete) return !isSpace(code);
  const lower = code | 32;
  return (lower >= 97 && lower <= 122) || isDigit(code) || code === Char.Underscore || code === Char.Dollar;
}

const NAMES = new Map([
  [0x00, 'a null character'],
  [0x09, 'a tab'],
  [0x0c, 'a form feed'],
  [0x1b, 'an escape character'],
  [0x20, 'a space'],
  [0xa0, 'a no-break space'],
  [0xad, 'a soft hyphen'],
  [0x200b, 'a zero-width space'],
  [0x200c, 'a zero-width non-joiner'],
  [0x200d, 'a zero-width joiner'],
  [0x200e, 'a left-to-right mark'],
  [0x200f, 'a right-to-left mark'],
  [0x2013, 'an en dash'],
  [0x2014, 'an em dash'],
  [0x2018, 'a curly quote'],
  [0x2019, 'a curly quote'],
  [0x201c, 'a curly quote'],
  [0x201d, 'a curly quote'],
  [0x2026, 'an ellipsis'],
  [0x202f, 'a narrow no-break space'],
  [0x2060, 'a word joiner'],
  [0x2212, 'a minus sign'],
  [0x3000, 'an ideographic space'],
  [0xfeff, 'a byte-order mark'],
  [0xfffd, 'a replacement character'],
]);

/** Names a character so that the reader can find it even if it is invisible. */
export function describeCharacter(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  const name = NAMES.get(codePoint) ?? (/[\p{C}\p{Z}]/u.test(character) ? 'an invisible character' : `'${character}'`);
  if (codePoint === Char.Space || codePoint === Char.Tab) return name;
  return `${name} (U+${codePoint.toString(16).toUpperCase().padStart(4, '0')})`;
}
