import { javascriptLanguage } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Point, Script } from '../../documents/protocol.js';
import { createEditor, offsetOf, readOnly, setText } from '../page/editor.js';
import { Mappings } from '../page/mappings.js';

const light = StateEffect.define<DecorationSet>();
const lit = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((effect) => effect.is(light))?.value ?? (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

/** The generated code, in which the part made from one place in the source can be lit. */
export class JavaScriptView {
  private readonly view: EditorView;
  private mappings: Mappings | undefined;

  constructor(private readonly panel: HTMLElement) {
    const extensions = [readOnly, lit, javascriptLanguage, syntaxHighlighting(classHighlighter)];
    this.view = createEditor(panel, 'Generated JavaScript', '', extensions);
  }

  /** After an error there is no script. The last good code stays, dimmed. */
  show(script: Script | undefined): void {
    this.mappings = script && new Mappings(script);
    this.panel.classList.toggle('stale', !script);
    if (script) setText(this.view, script.code);
  }

  lightCodeFrom(point: Point): void {
    const { doc } = this.view.state;
    const marks = (this.mappings?.generatedFrom(point) ?? []).flatMap(({ line, from, to = Infinity }) => {
      const [start, end] = [offsetOf(doc, [line, from]), offsetOf(doc, [line, to])];
      if (!doc.sliceString(start, end).trim()) return [];
      const wholeLine = Decoration.line({ class: 'lit-line' }).range(doc.lineAt(start).from);
      return [wholeLine, Decoration.mark({ class: 'lit' }).range(start, end)];
    });
    this.view.dispatch({ effects: light.of(Decoration.set(marks, true)) });
    if (marks.length > 0) this.scrollTo(marks[0].from);
  }

  /** Scrolls only this panel. CodeMirror's own way would move a phone's whole page away from the cursor. */
  private scrollTo(offset: number): void {
    const { scrollDOM } = this.view;
    const { top, bottom } = this.view.lineBlockAt(offset);
    if (top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight)
      scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  }
}
