import type { Compilation } from '../project/compilation.js';
import type { SourceFile } from '../source/source-file.js';
import type { Token } from '../tokenizer/token.js';
import { tokenizeFile } from '../tokenizer/tokenize-file.js';

/** The tokens of a file. */
export function expandFile(file: SourceFile, compilation: Compilation): Token[] {
  return tokenizeFile(file, compilation.reporter);
}
