import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentService } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Highlight } from '../../documents/highlight.js';
import type { Point } from '../../documents/protocol.js';
import type { DiagnosticText } from './output-view.js';
import type { Session } from './session.js';

const OPENS_BLOCK =
  /(?:[-=]>|[=:([{])\s*$|^\s*(?:class|else|for|function|if|loop|switch|try|catch|finally|unless|until|when|while)\b(?!.*\bthen\b)/;

/** A problem between two points of one editor. */
export interface Mark extends DiagnosticText {
  from: Point;
  to?: Point;
}

export function createEditor(
  parent: HTMLElement,
  label: string,
  doc: string,
  extensions: Extension,
  firstLine = 1,
): EditorView {
  const numbers = lineNumbers({ formatNumber: (line) => String(line + firstLine - 1) });
  const attributes = EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' });
  return new EditorView({ parent, doc, extensions: [numbers, attributes, EditorState.tabSize.of(2), extensions] });
}

export const readOnly: Extension = EditorState.readOnly.of(true);

export const colouring = (highlightsOf: (text: string) => Highlight[]): Extension =>
  EditorView.decorations.compute(['doc'], ({ doc }) =>
    Decoration.set(
      highlightsOf(doc.toString()).map(({ from, to, className }) =>
        Decoration.mark({ class: className }).range(from, to),
      ),
    ),
  );

/** Edits re-run the session. Tab is left to move the focus, so that a keyboard is never trapped. */
export function editing(session: Session): Extension {
  const runNow = (): boolean => (session.schedule(0), true);
  return [
    history(),
    bracketMatching(),
    keymap.of([{ key: 'Mod-Enter', run: runNow }, ...defaultKeymap, ...historyKeymap]),
    indentService.of((context, position) => {
      const { text } = context.lineAt(position, -1);
      return context.lineIndent(position, -1) + (OPENS_BLOCK.test(text) ? context.unit : 0);
    }),
    EditorView.updateListener.of(({ docChanged }) => docChanged && session.schedule()),
  ];
}

export function setText(view: EditorView, text: string): void {
  const { doc } = view.state;
  if (doc.toString() !== text) view.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
}

/** Clamps, since the text may have changed since the point was worked out. */
export function offsetOf(doc: Text, [line, column]: Point): number {
  if (line >= doc.lines) return doc.length;
  const { from, to } = doc.line(line + 1);
  return Math.min(from + column, to);
}

/** `firstLine` is the line of the compiled text, counted from 0, that the editor starts with. */
export const markOf = (diagnostic: Diagnostic, firstLine = 0): Mark => ({
  ...diagnostic,
  from: [diagnostic.line - 1 - firstLine, diagnostic.column - 1],
  to: [diagnostic.endLine - 1 - firstLine, diagnostic.endColumn - 1],
});

export function showMarks(view: EditorView, marks: Mark[]): void {
  const { doc } = view.state;
  const diagnostics = marks.map(({ from, to = [from[0], Infinity], severity, message }) => ({
    from: offsetOf(doc, from),
    to: offsetOf(doc, to),
    severity,
    message,
  }));
  view.dispatch(setDiagnostics(view.state, diagnostics));
}
