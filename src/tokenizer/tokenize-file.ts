import type { Reporter } from '../diagnostics/reporter.js';
import type { SourceFile } from '../source/source-file.js';
import type { Token } from './token.js';
import { tokenize } from './tokenize.js';

/** The tokens of a whole file. */
export function tokenizeFile(file: SourceFile, reporter: Reporter): Token[] {
  return tokenize(file, reporter);
}
