// Templates are plain closures, so the tags that they call find the rendering under way here.
import type { Writer } from './writer.js';

// A layout, a page and the code that renders them may each carry a copy of this runtime, and all must write to one place.
const KEY: unique symbol = Symbol.for('rewc.markup.1');
const shared = ((globalThis as { [KEY]?: { writer: Writer | null } })[KEY] ??= { writer: null });

export function currentWriter(): Writer {
  const { writer } = shared;
  if (writer === null)
    throw new Error("markup was written while nothing was being rendered; pass the template to 'render'");
  return writer;
}

export const isRendering = (): boolean => shared.writer !== null;

export function writingTo<Result>(writer: Writer, action: () => Result): Result {
  const outer = shared.writer;
  shared.writer = writer;
  try {
    return action();
  } finally {
    shared.writer = outer;
  }
}
