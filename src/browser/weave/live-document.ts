import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Output, Point, Project, WeaveData } from '../../documents/protocol.js';
import { markOf } from '../page/editor.js';
import { appendOutput, problemElement, type ShownOutput } from '../page/output-view.js';
import { Session, type SessionListener } from '../page/session.js';
import { Block } from './block.js';

const NOT_RUN: Output = { kind: 'notice', text: 'Not run, because of an error above.', calls: [] };

/**
 * The blocks run as one program, exactly as the file does on the command line. An output goes beneath the block that
 * holds the outermost call that led to it, which the source map tells.
 */
export class LiveDocument implements SessionListener {
  private readonly session: Session;
  private readonly project: Project;
  private readonly blocks: Block[];
  /** The line of the joined program on which each block starts. */
  private starts: number[] = [];
  private lastEdited: Block | undefined;
  private lastToPrint = 0;

  constructor({ workers, project }: WeaveData, figures: HTMLElement[]) {
    this.project = project;
    this.session = new Session(workers, this);
    const onEdit = (block: Block): void => void (this.lastEdited = block);
    const onStep = (block: Block): void =>
      this.session.startStepping(
        'continue',
        this.inProgram((each) => (each === block ? each.lines : [])),
      );
    this.blocks = figures.map((figure) => new Block(figure, this.session, onEdit, onStep));
    document.body.append(this.session.panel.element);
    this.session.schedule(0);
  }

  get breakpoints(): number[] {
    return this.inProgram((block) => block.breakpoints);
  }

  markLine(line: number | undefined): void {
    const marked = line && this.indexAt(line - 1);
    const margin = this.session.panel.element.offsetHeight;
    this.blocks.forEach((block, index) =>
      block.markLine(line && index === marked ? line - this.starts[index] : undefined, margin),
    );
  }

  numberOf(line: number): number {
    const index = this.indexAt(line - 1);
    return this.blocks[index].fileLine + line - 1 - this.starts[index];
  }

  /** Runs as many blocks, from the first on, as will compile. */
  async update(): Promise<void> {
    const { entry, files } = this.project;
    const texts = this.blocks.map((block) => block.text);
    this.starts = [0];
    for (const text of texts.slice(0, -1))
      this.starts.push(this.starts[this.starts.length - 1] + text.split('\n').length);
    this.lastToPrint = 0;

    for (let count = texts.length; count > 0;) {
      const project = { ...this.project, files: { ...files, [entry]: texts.slice(0, count).join('\n') } };
      const compiled = await this.session.compile({ project, withListing: false });
      if (!compiled) return;
      if (count === texts.length) this.showDiagnostics(compiled.diagnostics);
      if (compiled.runnable) return this.session.run(compiled.runnable);
      const errors = compiled.diagnostics.filter(({ severity }) => severity === 'error');
      count = Math.min(count - 1, ...errors.map((error) => this.indexOf(error)));
      this.markAsNotRun(count);
    }
  }

  onOutput(output: ShownOutput, places: Point[]): void {
    const outermost = places.at(-1);
    if (!outermost) {
      // With no call to go by, as after an endless loop, the likeliest cause is the last edit.
      const block = this.lastEdited ?? this.blocks[this.lastToPrint];
      block.reveal();
      return appendOutput(block.output, output);
    }
    const index = (this.lastToPrint = this.indexAt(outermost[0]));
    if (output.kind !== 'error') return appendOutput(this.blocks[index].output, output);

    const [[line, column]] = places;
    const thrower = this.indexAt(line);
    const problem = { severity: 'error', message: output.text } as const;
    this.blocks[thrower].report({ ...problem, from: [line - this.starts[thrower], column] });
    if (thrower !== index)
      this.blocks[index].report({ ...problem, from: [outermost[0] - this.starts[index], outermost[1]] });
    if (output.skipsRest) this.markAsNotRun(index + 1);
  }

  /** Turns lines of each block into lines of the joined program, as the editors hold it now. */
  private inProgram(linesOf: (block: Block) => number[]): number[] {
    let end = 0;
    return this.blocks.flatMap((block) => {
      const start = end;
      end += block.lines.length;
      return linesOf(block).map((line) => start + line);
    });
  }

  private showDiagnostics(diagnostics: Diagnostic[]): void {
    for (const block of this.blocks) block.clear();
    for (const diagnostic of diagnostics) {
      const index = this.indexOf(diagnostic);
      const block = this.blocks[index];
      if (diagnostic.file === this.project.entry) block.report(markOf(diagnostic, this.starts[index]));
      else block.output.append(problemElement(`${diagnostic.file.split('/').at(-1)}:${diagnostic.line}`, diagnostic));
    }
  }

  private markAsNotRun(firstIndex: number): void {
    for (const { output } of this.blocks.slice(firstIndex)) if (!output.hasChildNodes()) appendOutput(output, NOT_RUN);
  }

  /** A problem in an included file belongs to the block that includes it. */
  private indexOf(diagnostic: Diagnostic): number {
    const location = [diagnostic, ...(diagnostic.notes ?? [])].find(({ file }) => file === this.project.entry);
    return location ? this.indexAt(location.line - 1) : 0;
  }

  private indexAt(line: number): number {
    return this.starts.findLastIndex((start) => start <= line);
  }
}
