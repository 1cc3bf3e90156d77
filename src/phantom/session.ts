import type { Problem } from '../diagnostics/define.js';
import type { Compilation } from '../project/compilation.js';
import type { Origin, Span } from '../source/source-file.js';
import type { Declaration } from './declarations.js';
import { checkLimit, ExpansionStopped, type Limit } from './limits.js';

/** A file that is being expanded, and how the one before it asked for it. */
export interface OpenFile {
  path: string;
  via: 'include' | 'import' | 'setting';
}

/** What the files of one expansion share: the compiled file, its includes and its headers. */
export class Session {
  /** From `-D` and the `headers` setting. Every file starts with these. */
  projectDeclarations: Declaration[] = [];
  readonly openFiles: OpenFile[] = [];
  /** The public declarations of each file that has been read to its end. */
  readonly publicDeclarations = new Map<string, Declaration[]>();
  presetMilliseconds = 0;
  filesRead = 0;
  /** Whether any tokens have new neighbours. */
  spliced = false;
  private addedTokens = 0;
  private addedCharacters = 0;

  constructor(readonly compilation: Compilation) {}

  report(problem: Problem, span: Span, note?: Origin): void {
    this.compilation.reporter.report(problem, span, note && [note]);
  }

  stop(problem: Problem, span: Span, note?: Origin): never {
    this.report(problem, span, note);
    throw new ExpansionStopped();
  }

  check(limit: Limit, amount: number, span: Span): void {
    const problem = checkLimit(limit, amount);
    if (problem) this.stop(problem, span);
  }

  spend(tokens: number, characters: number, span: Span): void {
    this.check('added tokens', (this.addedTokens += tokens), span);
    this.check('added characters', (this.addedCharacters += characters), span);
  }
}
