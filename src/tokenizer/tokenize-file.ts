import type { Edition } from '../source/edition.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { LiterateProgram } from '../literate/program.js';
import { isLiterate } from '../source/extensions.js';
import type { SourceFile } from '../source/source-file.js';
import { indentedCodeOf } from './indented-code.js';
import type { Token } from './token.js';
import { tokenize } from './tokenize.js';

/** The tokens of a whole file. Of a literate file, those of its code, with their positions in the Markdown. */
export function tokenizeFile(file: SourceFile, reporter: Reporter, edition?: Edition, coffee?: 1 | 2): Token[] {
  if (!isLiterate(file.path)) return tokenize(file, reporter, edition, coffee);
  const indented = coffee === 1 && indentedCodeOf(file);
  if (indented) return tokenize(indented, reporter, edition, coffee);
  const program = new LiterateProgram(file, reporter);
  const tokens = tokenize(program, program.reporter, edition, coffee);
  for (const token of tokens) program.relocate(token);
  return tokens;
}
