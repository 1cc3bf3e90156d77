import { readDifferently } from '../diagnostics/catalog/editions.js';
import { fenceRuns, hiddenGlobal } from '../diagnostics/catalog/surprises.js';
import type { Problem } from '../diagnostics/define.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { displayPath } from '../diagnostics/render.js';

/** Locates a problem that concerns a whole file or folder. */
export function aboutFile(file: string, problem: Problem): Diagnostic {
  return { ...problem, file, line: 1, column: 1, endLine: 1, endColumn: 1 };
}

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === 'error';

/** What went wrong, without the system call and the path that Node adds to it. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const parts = /^(E[A-Z]+): (.+?), \w+/.exec(message);
  return parts ? `${parts[2]} (${parts[1]})` : message;
}

/** The problems that one build finds outside the compiler. */
export class Problems {
  readonly diagnostics: Diagnostic[] = [];

  constructor(private readonly workingDirectory: string) {}

  /** A path as messages show it. */
  show(path: string): string {
    return displayPath(path, this.workingDirectory);
  }

  report(file: string, problem: Problem): void {
    this.diagnostics.push(aboutFile(file, problem));
  }
}

/** What built before there were these warnings must still build. */
const LATER_WARNINGS = [readDifferently.code, hiddenGlobal.code, fenceRuns.code];

/** Whether a build with these diagnostics succeeds. */
export function passes(diagnostics: Diagnostic[], { denyWarnings }: { denyWarnings: boolean }): boolean {
  return denyWarnings ? diagnostics.every(({ code }) => LATER_WARNINGS.includes(code)) : !diagnostics.some(isError);
}
