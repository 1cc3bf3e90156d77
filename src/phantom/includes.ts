import { basename } from 'node:path';
import { includeCycle, missingInclude } from '../diagnostics/catalog/phantom.js';
import { openSource } from '../project/open-source.js';
import { whyUnread } from '../project/read-text.js';
import { isHeader } from '../source/extensions.js';
import type { Span } from '../source/source-file.js';
import type { Token } from '../tokenizer/token.js';
import { findUnclosed, scanFile } from './fragments.js';
import type { OpenFile, Session } from './session.js';

/** A request for a file's public declarations, and perhaps its code. */
export interface Include extends OpenFile {
  /** The file as the user named it. */
  name: string;
  span: Span;
  insertsCode: boolean;
}

const NOTES = { include: 'included from here', import: 'imported here', setting: 'the headers setting applies here' };

/** The tokens of a requested file. Undefined if it need not be read again, or after an error. */
export function openInclude(include: Include, session: Session): { tokens: Token[]; insertsCode: boolean } | undefined {
  const { path, span, via } = include;
  const { compilation } = session;
  const insertsCode = include.insertsCode && !isHeader(path);
  if (closesCycle(include, session) || (!insertsCode && session.publicDeclarations.has(path))) return undefined;
  session.check('levels of include depth', session.openFiles.length, span);
  session.check('included files', ++session.filesRead, span);

  const content = compilation.files.readFile(path);
  if (content === undefined)
    return void session.report(whyUnread(path, include.name, compilation.files) ?? missingInclude(include.name), span);
  const file = openSource(compilation, path, content, { ...span, note: NOTES[via] });
  if (!file) return undefined;
  const scanned = scanFile(file, session.compilation.options.edition, session.compilation.options.coffee);
  const unclosed = findUnclosed(scanned);
  if (unclosed) return void session.report(unclosed.problem, unclosed.span);
  session.spliced ||= insertsCode;
  if (insertsCode) session.spend(scanned.tokens.length, file.text.length, span);
  return { tokens: scanned.tokens, insertsCode };
}

/** Modules may import one another, so only a cycle made of nothing but includes is an error. */
function closesCycle(include: Include, session: Session): boolean {
  const start = session.openFiles.findIndex(({ path }) => path === include.path);
  if (start < 0) return false;
  const cycle = [...session.openFiles.slice(start), include];
  if (cycle.slice(1).every(({ via }) => via === 'include')) {
    session.report(includeCycle(cycle.map(({ path }) => basename(path))), include.span);
  }
  return true;
}
