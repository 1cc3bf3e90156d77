import type { Origin, SourceFile, Span } from '../source/source-file.js';
import type { SourceSet } from '../source/source-set.js';
import type { Problem } from './define.js';
import type { Diagnostic, Location, Note } from './diagnostic.js';

/** After this many, the rest of a file's errors are nearly always echoes, and a binary file would give thousands. */
const MOST_PER_SEVERITY = 100;
const EXCERPT_WIDTH = 160;

/** The location of a range of offsets into a file's text. */
export function locationIn(file: SourceFile, start: number, end: number): Location {
  const line = file.lineAt(start);
  const endLine = file.lineAt(end);
  const column = start - file.lineStarts[line];
  const text = file.lineText(line);
  const from = text.length > EXCERPT_WIDTH ? Math.max(0, column - EXCERPT_WIDTH / 2) : 0;
  return {
    file: file.path,
    line: line + 1,
    column: column + 1,
    endLine: endLine + 1,
    endColumn: end - file.lineStarts[endLine] + 1,
    excerpt: { text: text.slice(from, from + EXCERPT_WIDTH), column: from + 1 },
  };
}

export type Report = Parameters<Reporter['report']>;

/** Collects the diagnostics of one compilation, turning positions into files, lines and columns. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  /** For when the warnings are what was asked for. */
  keepsAllWarnings = false;
  private readonly reported = new Set<string>();
  private readonly counts = { error: 0, warning: 0 };
  private held: Report[] | undefined;

  constructor(private readonly sources: SourceSet) {}

  get errorCount(): number {
    return this.counts.error;
  }

  report(problem: Problem, span: Span, related: Origin[] = []): void {
    if (this.held) return void this.held.push([problem, span, related]);
    if (!this.isNew(problem, span)) return;
    // A clash is reported at one of its two places. A later stage may meet it at the other.
    if (problem.severity === 'error') for (const other of related) this.reported.add(`${other.start}`);
    if (!this.count(problem)) return;
    const { file, start, end, origins } = this.sources.locate(span);
    // A declaration may itself have come through includes. Each is named once, at its outermost.
    const trail = [...related, ...origins].flatMap((origin) => [origin, ...this.sources.locate(origin).origins]);
    const notes = [...new Set(trail.reverse())].reverse().map((origin) => this.noteAt(origin));
    this.diagnostics.push({ ...problem, ...locationIn(file, start, end), ...(notes.length > 0 && { notes }) });
  }

  /** Adds a diagnostic that was located elsewhere, such as one in a settings file. */
  add(diagnostic: Diagnostic): void {
    if (this.count(diagnostic)) this.diagnostics.push(diagnostic);
  }

  /** Runs an attempt, and gives what it would have reported. Nothing is kept. */
  holdBack<Result>(attempt: () => Result): { result: Result; reports: Report[] } {
    const outer = this.held;
    const reports: Report[] = (this.held = []);
    try {
      return { result: attempt(), reports };
    } finally {
      this.held = outer;
    }
  }

  /** The diagnostics by file and then by line, since the stages find them in passes of their own. */
  inOrder(): Diagnostic[] {
    const files = [...new Set(this.diagnostics.map(({ file }) => file))];
    return this.diagnostics.toSorted(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
    );
  }

  /** Counts a problem, and tells whether there is room for it. */
  private count({ severity }: Problem): boolean {
    return ++this.counts[severity] <= MOST_PER_SEVERITY || (this.keepsAllWarnings && severity === 'warning');
  }

  /** A second error in one place is a later stage meeting the same mistake, unless the place stands for the file. */
  private isNew({ severity, message }: Problem, span: Span): boolean {
    const { size } = this.reported;
    const isEcho = severity === 'error' && this.sources.locate(span).end > 0;
    return this.reported.add(isEcho ? `${span.start}` : `${span.start} ${message}`).size > size;
  }

  private noteAt(origin: Origin): Note {
    const { file, start, end } = this.sources.locate(origin);
    return { message: origin.note, ...locationIn(file, start, end) };
  }
}
