// An editor's breakpoints, and the line at which the program is paused.
import { RangeSet, StateEffect, StateField, type EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, gutterLineClass, GutterMarker, keymap, lineNumbers } from '@codemirror/view';

class Breakpoint extends GutterMarker {
  override elementClass = 'breakpoint';
}

const BREAKPOINT = new Breakpoint();
const CURRENT = Decoration.line({ class: 'current-line' });

const setBreakpoints = StateEffect.define<number[]>();
const setCurrent = StateEffect.define<number | undefined>();

/** The starts of lines. They follow their text through an edit. */
const breakpoints = StateField.define<number[]>({
  create: () => [],
  update(starts, { effects, changes, newDoc }) {
    const given = effects.find((effect) => effect.is(setBreakpoints))?.value;
    if (given || changes.empty) return given ?? starts;
    const kept = starts.filter((start) => changes.touchesRange(start, start + 1) !== 'cover');
    return [...new Set(kept.map((start) => newDoc.lineAt(changes.mapPos(start, 1)).from))];
  },
  provide: (field) =>
    gutterLineClass.from(field, (starts) =>
      RangeSet.of(
        starts.map((start) => BREAKPOINT.range(start)),
        true,
      ),
    ),
});

const current = StateField.define<number | undefined>({
  create: () => undefined,
  update(start, { effects, docChanged }) {
    const effect = effects.find((each) => each.is(setCurrent));
    return effect ? effect.value : docChanged ? undefined : start;
  },
  provide: (field) =>
    EditorView.decorations.from(field, (start) => Decoration.set(start === undefined ? [] : CURRENT.range(start))),
});

/** A click on a line's number, or F9, sets or removes a breakpoint. */
export function stepMarks(onToggle: () => void): Extension {
  function toggle(view: EditorView, position: number): boolean {
    const { from } = view.state.doc.lineAt(position);
    const starts = view.state.field(breakpoints);
    const others = starts.filter((start) => start !== from);
    view.dispatch({ effects: setBreakpoints.of(others.length < starts.length ? others : [...starts, from]) });
    onToggle();
    return true;
  }
  return [
    breakpoints,
    current,
    EditorView.editorAttributes.of({ class: 'steppable' }),
    lineNumbers({ domEventHandlers: { mousedown: (view, { from }) => toggle(view, from) } }),
    keymap.of([{ key: 'F9', run: (view) => toggle(view, view.state.selection.main.head) }]),
  ];
}

/** Lines are counted from 1. */
export const breakpointsIn = (state: EditorState): number[] =>
  state.field(breakpoints).map((start) => state.doc.lineAt(start).number);

export const clearBreakpoints = (view: EditorView): void => view.dispatch({ effects: setBreakpoints.of([]) });

/** `margin` is the height of whatever covers the bottom of the window. */
export function markCurrentLine(view: EditorView, line: number | undefined, margin = 0): void {
  const { doc } = view.state;
  const start = line === undefined || line > doc.lines ? undefined : doc.line(line).from;
  if (start === undefined && view.state.field(current) === undefined) return;
  const scroll = start === undefined ? [] : [EditorView.scrollIntoView(start, { yMargin: margin + 20 })];
  view.dispatch({ effects: [setCurrent.of(start), ...scroll] });
}
