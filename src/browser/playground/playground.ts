import { EditorView } from '@codemirror/view';
import type { CompileOptions } from '../../project/options.js';
import { tokenizeFile } from '../../tokenizer/tokenize-file.js';
import { highlight } from '../../documents/highlight.js';
import { PROJECT_FOLDER, type Point, type Sketch, type WorkerScripts } from '../../documents/protocol.js';
import { element, find } from '../page/dom.js';
import {
  colouring,
  createEditor,
  editing,
  markOf,
  offsetOf,
  readOnly,
  setText,
  showMarks,
  type Mark,
} from '../page/editor.js';
import { appendOutput, problemElement, type ShownOutput } from '../page/output-view.js';
import { Session, type SessionListener } from '../page/session.js';
import { breakpointsIn, clearBreakpoints, markCurrentLine, stepMarks } from '../page/step-marks.js';
import { JavaScriptView } from './javascript-view.js';
import { selectTab } from './tabs.js';

const HEADER = `${PROJECT_FOLDER}/main.h.coffee`;

/** One of the two files, with the problems that are shown in it. */
interface FileTab {
  tab: HTMLElement;
  view: EditorView;
  marks: Mark[];
}

/** The editors on the left, and all that is made from them on the right. */
export class Playground implements SessionListener {
  readonly session: Session;
  private readonly source: FileTab;
  private readonly header: FileTab;
  private readonly javascript = new JavaScriptView(find('#javascript'));
  private readonly expansion: EditorView;
  private readonly output = find('#output');
  private isLiterate = false;

  constructor(
    workers: WorkerScripts,
    private readonly onUpdate: (sketch: Sketch) => void,
  ) {
    this.session = new Session(workers, this);
    const plain = colouring((text) => highlight(text, HEADER, tokenizeFile));
    const sourceExtensions = [
      editing(this.session),
      stepMarks(() => this.session.onBreakpoint()),
      colouring((text) => highlight(text, this.entry, tokenizeFile)),
      EditorView.updateListener.of(({ selectionSet, docChanged }) => selectionSet && !docChanged && this.lightCursor()),
    ];
    this.source = {
      tab: find('#source-tab'),
      view: createEditor(find('#source'), 'Source', '', sourceExtensions),
      marks: [],
    };
    this.header = {
      tab: find('#header-tab'),
      view: createEditor(find('#header'), 'Header', '', [editing(this.session), plain]),
      marks: [],
    };
    this.expansion = createEditor(find('#expansion'), 'Expansion', '', [readOnly, plain]);
    find('.files').append(this.session.panel.element);
  }

  get sketch(): Sketch {
    const [source, header] = [this.source, this.header].map(({ view }) => view.state.doc.toString());
    return { source, header, isLiterate: this.isLiterate };
  }

  get breakpoints(): number[] {
    return breakpointsIn(this.source.view.state);
  }

  private get entry(): string {
    return `${PROJECT_FOLDER}/main.coffee${this.isLiterate ? '.md' : ''}`;
  }

  load({ source, header, isLiterate }: Sketch): void {
    this.isLiterate = isLiterate;
    this.source.tab.textContent = this.entry.slice(PROJECT_FOLDER.length + 1);
    setText(this.source.view, source);
    clearBreakpoints(this.source.view);
    setText(this.header.view, header);
    selectTab(this.source.tab);
    this.session.schedule(0);
  }

  async update(): Promise<void> {
    const { entry, sketch } = this;
    this.onUpdate(sketch);
    const files = { [entry]: sketch.source, [HEADER]: sketch.header };
    const style = find('#modern').matches(':checked') ? 'modern' : 'classic';
    const options = { headers: sketch.header.trim() ? [HEADER] : [], style } satisfies CompileOptions;
    const compiled = await this.session.compile({ project: { entry, files, options }, withListing: true });
    if (!compiled) return;

    this.output.replaceChildren();
    for (const file of [this.source, this.header]) showMarks(file.view, (file.marks = []));
    for (const diagnostic of compiled.diagnostics)
      this.report(diagnostic.file === HEADER ? this.header : this.source, markOf(diagnostic));
    this.javascript.show(compiled.listing?.module);
    setText(this.expansion, compiled.listing?.expansion ?? '');
    this.lightCursor();
    if (compiled.runnable) this.session.run(compiled.runnable);
  }

  markLine(line: number | undefined): void {
    if (line) selectTab(this.source.tab);
    markCurrentLine(this.source.view, line);
  }

  numberOf(line: number): number {
    return line;
  }

  onOutput(output: ShownOutput, [place]: Point[]): void {
    if (output.kind === 'error' && place)
      this.report(this.source, { severity: 'error', message: output.text, from: place });
    else appendOutput(this.output, output);
  }

  /** Shows a problem in its editor, and in the output as a button that leads there. */
  private report(file: FileTab, mark: Mark): void {
    const { tab, view, marks } = file;
    marks.push(mark);
    showMarks(view, marks);
    const place = `${tab.textContent}:${mark.from[0] + 1}:${mark.from[1] + 1}`;
    const link = element('button', 'problem', problemElement(place, mark));
    link.onclick = () => {
      selectTab(tab);
      view.dispatch({ selection: { anchor: offsetOf(view.state.doc, mark.from) }, scrollIntoView: true });
      view.focus();
    };
    this.output.append(link);
  }

  private lightCursor(): void {
    const { doc, selection } = this.source.view.state;
    const line = doc.lineAt(selection.main.head);
    this.javascript.lightCodeFrom([line.number - 1, selection.main.head - line.from]);
  }
}
