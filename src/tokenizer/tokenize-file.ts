import type { Edition } from '../source/edition.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { LiterateProgram } from '../literate/program.js';
import { isLiterate } from '../source/extensions.js';
import type { SourceFile } from '../source/source-file.js';
import type { Token } from './token.js';
import { tokenize } from './tokenize.js';

/** The tokens of a whole file. Of a literate file, those of its code, with their positions in the Markdown. */
export function tokenizeFile(file: SourceFile, reporter: Reporter, edition?: Edition): Token[] {
  if (!isLiterate(file.path)) return tokenize(file, reporter, edition);
  const program = new LiterateProgram(file, reporter);
  const tokens = tokenize(program, program.reporter, edition);
  for (const token of tokens) program.relocate(token);
  return tokens;
}
