import { strayCharacter } from '../diagnostics/catalog/tokens.js';
import { Char, describeCharacter, isWordPart } from './characters.js';
import type { Scanner } from './scanner.js';
import { Kind } from './token.js';
import { isLoneEquals } from './words.js';

const SPELLINGS: [Kind, string][] = [
  [Kind.OpenParen, '('],
  [Kind.CloseParen, ')'],
  [Kind.OpenBracket, '['],
  [Kind.CloseBracket, ']'],
  [Kind.OpenBrace, '{'],
  [Kind.CloseBrace, '}'],
  [Kind.Comma, ','],
  [Kind.Colon, ':'],
  [Kind.Semicolon, ';'],
  [Kind.At, '@'],
  [Kind.Dot, '.'],
  [Kind.SoakDot, '?.'],
  [Kind.Prototype, '::'],
  [Kind.SoakPrototype, '?::'],
  [Kind.Dots, '..'],
  [Kind.Ellipsis, '...'],
  [Kind.Arrow, '-> =>'],
  [Kind.Assign, '='],
  [Kind.CompoundAssign, '+= -= *= /= %= **= //= %%= <<= >>= >>>= &= ^= |= &&= ||= ?= ??='],
  [Kind.ConstAssign, ':='],
  [Kind.Pipe, '|>'],
  [Kind.Question, '?'],
  [Kind.Coalesce, '??'],
  [Kind.Update, '++ --'],
  [Kind.Bang, '! ~'],
  [Kind.Additive, '+ -'],
  [Kind.Multiplicative, '* / % // %%'],
  [Kind.Power, '**'],
  [Kind.Shift, '<< >> >>>'],
  [Kind.Compare, '== != === !== < > <= >='],
  [Kind.BitAnd, '&'],
  [Kind.BitXor, '^'],
  [Kind.BitOr, '|'],
  [Kind.And, '&&'],
  [Kind.Or, '||'],
];

interface Operator {
  kind: Kind;
  text: string;
}

/** The operators that start with each ASCII character, longest first. */
const BY_FIRST_CHARACTER = Array.from({ length: 128 }, (): Operator[] => []);
for (const [kind, spellings] of SPELLINGS) {
  for (const text of spellings.split(' ')) BY_FIRST_CHARACTER[text.charCodeAt(0)].push({ kind, text });
}
for (const operators of BY_FIRST_CHARACTER) operators.sort((a, b) => b.text.length - a.text.length);

export function scanOperator(scanner: Scanner): void {
  const { offset } = scanner;
  const code = scanner.at(offset);
  const operators = BY_FIRST_CHARACTER[code];
  for (let index = 0; index < operators.length; index++) {
    const { kind, text } = operators[index];
    if (text.length > 1 && !(scanner.text.startsWith(text, offset) && standsHere(scanner, kind))) continue;
    return scanner.emit(kind === Kind.Question && scanner.spaced ? Kind.Coalesce : kind, offset + text.length, text);
  }
  scanner.reject(strayCharacter(describeCharacter(code), ''), offset + 1);
}

/** The dialect's operators give way where the same characters mean something in CoffeeScript: `a:=> b`, `a??`. */
function standsHere(scanner: Scanner, kind: Kind): boolean {
  if (kind === Kind.ConstAssign) return isLoneEquals(scanner, scanner.offset + 1);
  if (kind !== Kind.Coalesce || scanner.spaced) return true;
  const next = scanner.at(scanner.offset + 2);
  return isWordPart(next) || next === Char.Quote || next === Char.DoubleQuote;
}
