// The phantom stage: a file's tokens, with its directives carried out. docs/phantom.md has the rules.
import type { Compilation } from '../project/compilation.js';
import { isHeader } from '../source/extensions.js';
import type { SourceFile } from '../source/source-file.js';
import type { Token } from '../tokenizer/token.js';
import { tokenizeFile } from '../tokenizer/tokenize-file.js';
import type { Declaration } from './declarations.js';
import { FileExpander } from './file-expander.js';
import { isTokenProblem, scanFile } from './fragments.js';
import { HEADER_SPECIFIER } from './header-imports.js';
import { ExpansionStopped } from './limits.js';
import { readProjectDeclarations } from './project-declarations.js';
import { rescan } from './rescan.js';
import { Session } from './session.js';

const DIRECTIVE_TEXT = /#(?:declare|alias|include)(?![^*\s])/;

/** The tokens that the parser gets. There are none after a directive's error, since they would only give echoes of it. */
export function expandFile(file: SourceFile, compilation: Compilation): Token[] {
  const { define = {}, headers = [], edition, coffee } = compilation.options;
  const hasProjectDeclarations = headers.length > 0 || Object.keys(define).length > 0;
  if (!hasProjectDeclarations && !DIRECTIVE_TEXT.test(file.text) && !HEADER_SPECIFIER.test(file.text)) {
    return tokenizeFile(file, compilation.reporter, edition, coffee);
  }
  return expandAfter([], file, compilation);
}

/** The same for text that carries on from other text, as in a REPL. Its own declarations are added to `declared`. */
export function expandAfter(declared: Declaration[], file: SourceFile, compilation: Compilation): Token[] {
  try {
    return expandDirectives(file, new Session(compilation), declared);
  } catch (error) {
    if (error instanceof ExpansionStopped) return [];
    throw error;
  }
}

function expandDirectives(file: SourceFile, session: Session, declared: Declaration[]): Token[] {
  const { reporter, options } = session.compilation;
  session.projectDeclarations = readProjectDeclarations(file, session);
  const { tokens, problems } = scanFile(file, options.edition, options.coffee);
  for (const each of problems) if (!isTokenProblem(each)) reporter.report(each.problem, each.span);

  const expander = new FileExpander(session, { path: file.path, via: 'include' }, tokens, declared);
  const expanded = expander.run({ declarationsOnly: isHeader(file.path) });
  if (reporter.errorCount > 0 || isHeader(file.path)) return [];
  return session.spliced || problems.length > 0
    ? rescan(expanded, reporter, options.edition, options.coffee)
    : expanded;
}
