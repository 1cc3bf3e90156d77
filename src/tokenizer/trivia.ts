import { unclosed } from '../diagnostics/catalog/tokens.js';
import { Char } from './characters.js';
import type { Scanner } from './scanner.js';
import { Kind } from './token.js';

export function scanSpace(scanner: Scanner): void {
  scanner.emitTrivia(Kind.Space, scanner.skipSpace(scanner.offset + 1));
  scanner.spaced = true;
}

export function scanLineBreak(scanner: Scanner): void {
  const { previous } = scanner;
  const awaitsProperty = previous === Kind.Dot || previous === Kind.SoakDot || previous === Kind.SoakPrototype;
  if (!awaitsProperty && !followsBackslash(scanner)) scanner.previous = Kind.LineBreak;
  scanner.emitTrivia(Kind.LineBreak, scanner.skipSpace(scanner.offset + 1));
}

function followsBackslash({ tokens }: Scanner): boolean {
  let index = tokens.length - 1;
  while (index > 0 && tokens[index].kind <= Kind.LineComment) index--;
  return index >= 0 && tokens[index].kind === Kind.Backslash;
}

/** Exactly three hashes open a block comment; four or more are a ruled line. */
export function scanComment(scanner: Scanner): void {
  const { text, offset } = scanner;
  const opensBlock = text.startsWith('###', offset) && scanner.at(offset + 3) !== Char.Hash;
  const close = opensBlock ? text.indexOf('###', offset + 4) : -1;
  if (close >= 0) scanner.emitTrivia(Kind.BlockComment, close + 3);
  else if (opensBlock && text.slice(offset + 3).trim()) scanner.rejectUnclosed(unclosed('comment', '###'), 3, true);
  else scanner.emitTrivia(Kind.LineComment, scanner.lineEnd(offset));
}

/** JavaScript's comments, which rew's editions have. False if none starts here. */
export function scanSlashComment(scanner: Scanner): boolean {
  const { text, offset } = scanner;
  if (text.startsWith('/*', offset)) {
    const close = text.indexOf('*/', offset + 2);
    if (close < 0) scanner.rejectUnclosed(unclosed('comment', '/*'), 2, true);
    else scanner.emitTrivia(Kind.BlockComment, close + 2);
    return true;
  }
  // Three slashes open a regex, and more are a ruled line.
  if (!/^\/\/(?:\/\/|(?!\/))/.test(text.slice(offset, offset + 4))) return false;
  scanner.emitTrivia(Kind.LineComment, scanner.lineEnd(offset));
  return true;
}
