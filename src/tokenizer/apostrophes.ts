// The apostrophe in `// don't` opens a string that runs on to the next one in the file, and hides the real mistake.
import { slashComment } from '../diagnostics/catalog/syntax.js';
import { isWordPart } from './characters.js';
import type { Scanner } from './scanner.js';
import { isTrivia, Kind } from './token.js';

/** At a quote: if it is within the words of a `//` comment that cannot be a division, passes over the rest of the line. */
export function skipSlashComment(scanner: Scanner): boolean {
  const { tokens, offset, base } = scanner;
  if (scanner.depth > 0 || !isWordPart(scanner.at(offset - 1))) return false;
  let index = tokens.length - 1;
  while (index >= 0 && tokens[index].kind !== Kind.LineBreak && tokens[index].text !== '//') index--;
  const slashes = tokens[index];
  if (slashes?.text !== '//' || slashes.kind !== Kind.Multiplicative) return false;

  let before = index - 1;
  while (before >= 0 && tokens[before].kind !== Kind.Backslash && isTrivia(tokens[before].kind)) before--;
  const lineBreaks = tokens.slice(before + 1, index).some(({ kind }) => kind === Kind.LineBreak);
  const startsLine = before < 0 || (lineBreaks && tokens[before].kind !== Kind.Backslash);
  if (!startsLine && scanner.hasAhead(scanner.text[offset])) return false;

  scanner.rewind(index, slashes.start - base);
  scanner.reject(slashComment(), scanner.lineEnd(offset), scanner.offset + 2);
  return true;
}
