import { EditorView } from '@codemirror/view';
import { tokenize } from '../../tokenizer/tokenize.js';
import { highlight } from '../../documents/highlight.js';
import { element, find } from '../page/dom.js';
import { colouring, createEditor, editing, setText, showMarks, type Mark } from '../page/editor.js';
import { problemElement } from '../page/output-view.js';
import type { Session } from '../page/session.js';
import { breakpointsIn, markCurrentLine, stepMarks } from '../page/step-marks.js';

/** A block of the program: an editor, in place of the text that the page shows without scripts, and its output. */
export class Block {
  readonly output = element('div', 'output');
  private readonly view: EditorView;
  /** The line of the Markdown file on which it starts. */
  readonly fileLine: number;
  private marks: Mark[] = [];

  constructor(
    private readonly figure: HTMLElement,
    session: Session,
    onEdit: (block: Block) => void,
    onStep: (block: Block) => void,
  ) {
    const listing = find('pre', figure);
    const original = listing.textContent;
    this.fileLine = Number(figure.dataset.line);
    listing.remove();

    const reset = element('button', '', 'Reset');
    reset.hidden = true;
    reset.onclick = () => {
      setText(this.view, original);
      this.view.focus();
    };
    const step = element('button', '', 'Step');
    step.title = "Run to this block, and pause. Click a line's number for a breakpoint";
    step.onclick = () => onStep(this);
    const extensions = [
      editing(session),
      stepMarks(() => session.onBreakpoint()),
      colouring((text) => highlight(text, 'block.coffee', tokenize)),
      EditorView.updateListener.of(({ docChanged }) => {
        if (!docChanged) return;
        reset.hidden = this.text === original;
        onEdit(this);
      }),
    ];
    this.view = createEditor(figure, `Code from line ${this.fileLine}`, original, extensions, this.fileLine);
    this.output.role = 'log';
    figure.append(element('div', 'tools', reset, step), this.output);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** The block's own lines, counted from 1. */
  get lines(): number[] {
    return Array.from({ length: this.view.state.doc.lines }, (_, index) => index + 1);
  }

  get breakpoints(): number[] {
    return breakpointsIn(this.view.state);
  }

  markLine(line: number | undefined, margin: number): void {
    if (line) this.reveal();
    markCurrentLine(this.view, line, margin);
  }

  clear(): void {
    this.output.replaceChildren();
    if (this.marks.length > 0) showMarks(this.view, (this.marks = []));
  }

  /** Shows a problem in the editor and beneath it. */
  report(mark: Mark): void {
    this.marks.push(mark);
    showMarks(this.view, this.marks);
    this.output.append(problemElement(`Line ${this.fileLine + mark.from[0]}`, mark));
    if (mark.severity === 'error') this.reveal();
  }

  /** Opens a folded solution, whose error would otherwise stop the page for no reason that can be seen. */
  reveal(): void {
    this.figure.closest('details')?.setAttribute('open', '');
  }
}
