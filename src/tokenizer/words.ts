import { strayCharacter } from '../diagnostics/catalog/tokens.js';
import { Char, describeCharacter, isWordPart } from './characters.js';
import { kindOfWord } from './keywords.js';
import type { Scanner } from './scanner.js';
import { Kind } from './token.js';

// A pattern with Unicode properties is slow to create, so it waits for its first use.
const notInANamePattern = (): RegExp => /^[^\p{ID_Start}$_]|[^\p{ID_Continue}$\u200c\u200d]/u;

export function scanWord(scanner: Scanner): void {
  const { text, offset } = scanner;
  let end = offset;
  let highest = 0;
  for (let code; isWordPart((code = text.charCodeAt(end))); end++) if (code > highest) highest = code;
  const word = text.slice(offset, end);
  if (highest >= Char.Delete && rejectStray(scanner, word)) return;

  if (namesProperty(scanner) || isKeyBefore(scanner, end)) return scanner.emit(Kind.Property, end, word);
  const kind = kindOfWord(word, scanner.edition);
  if ((kind === Kind.And || kind === Kind.Or) && isLoneEquals(scanner, end)) scanner.emit(Kind.CompoundAssign, end + 1);
  else
    scanner.emit(kind === Kind.Await && scanner.isVersionOne && !scanner.edition ? Kind.Identifier : kind, end, word);
}

function rejectStray(scanner: Scanner, word: string): boolean {
  const stray = notInANamePattern().exec(word);
  if (!stray) return false;
  const [character] = stray;
  const start = scanner.offset + stray.index;
  scanner.report(
    strayCharacter(describeCharacter(character.codePointAt(0) ?? 0), character),
    start,
    start + character.length,
  );
  // What follows a curly quote was meant as text, and would only give more errors.
  const isQuote = character >= '‘' && character <= '„';
  scanner.emit(Kind.Invalid, isQuote && scanner.depth === 0 ? scanner.lineEnd(start) : scanner.offset + word.length);
  return true;
}

function namesProperty({ previous, spaced }: Scanner): boolean {
  return (previous >= Kind.Dot && previous <= Kind.SoakPrototype) || (previous === Kind.At && !spaced);
}

function isKeyBefore(scanner: Scanner, end: number): boolean {
  const colon = scanner.skipSpace(end);
  return scanner.at(colon) === Char.Colon && scanner.at(colon + 1) !== Char.Colon && !isLoneEquals(scanner, colon + 1);
}

/** An `=` that does not begin `==` or `=>`. */
export function isLoneEquals(scanner: Scanner, offset: number): boolean {
  const next = scanner.at(offset + 1);
  return scanner.at(offset) === Char.Equals && next !== Char.Equals && next !== Char.Greater;
}
