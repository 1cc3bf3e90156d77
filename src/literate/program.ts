import type { Problem } from '../diagnostics/define.js';
import { Reporter } from '../diagnostics/reporter.js';
import { SourceFile, type Span } from '../source/source-file.js';
import { SourceSet } from '../source/source-set.js';
import { readMarkdown } from './markdown.js';
import { warnOfFences } from './mixed-blocks.js';
import { warnOfStrandedCode } from './stranded-code.js';

/**
 * The code of a Markdown file, joined into one text. Its own positions start from 0, and `relocate` turns them into
 * the file's, so no later stage knows that there was any prose.
 */
export class LiterateProgram extends SourceFile {
  /** Takes positions in the program, and reports them as the file's. */
  readonly reporter: Reporter;
  /** For each line, the distance from its positions here to those in the file. */
  private readonly shifts: number[];

  constructor(file: SourceFile, reporter: Reporter) {
    const lines = codeLinesOf(file, reporter);
    super(file.path, lines.map(({ text }) => text).join('\n'), 0);
    this.shifts = lines.map(
      ({ text, line }, index) =>
        file.base + file.lineStarts[line] + file.lineText(line).length - text.length - this.lineStarts[index],
    );
    this.reporter = new RelocatingReporter(this, reporter);
  }

  /** Changes a span of the program into the same span of the file. */
  relocate(span: Span): Span {
    span.start += this.shifts[this.lineAt(span.start)];
    span.end += this.shifts[this.lineAt(span.end)];
    return span;
  }
}

function codeLinesOf(file: SourceFile, reporter: Reporter): { text: string; line: number }[] {
  const { blocks, paragraphs } = readMarkdown(file);
  warnOfStrandedCode(paragraphs, file, reporter);
  warnOfFences(blocks, file, reporter);
  const code = blocks
    .filter(({ runs }) => runs)
    .flatMap(({ lines, firstLine }) => lines.map((text, index) => ({ text, line: firstLine + index })));
  return file.text.startsWith('#!') ? [{ text: file.lineText(0), line: 0 }, ...code] : code;
}

class RelocatingReporter extends Reporter {
  constructor(
    private readonly program: LiterateProgram,
    private readonly target: Reporter,
  ) {
    super(new SourceSet());
  }

  override report(problem: Problem, { start, end }: Span): void {
    this.target.report(problem, this.program.relocate({ start, end }));
  }
}
