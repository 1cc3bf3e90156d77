import { currentWriter, isRendering, writingTo } from './current.js';
import { isTemplate, Writer } from './writer.js';

export interface RenderOptions {
  /** Whether to break and indent lines. */
  format?: boolean;
}

/** Returns the HTML that a template writes. It gets `data` as `this` and as its argument. */
export function render(template: unknown, data?: object | null, options?: RenderOptions): string {
  if (!isTemplate(template)) throw new TypeError(`a template must be a function, but this is ${typeof template}`);
  // In `render page, title: 'x', format: on` the option is part of the data.
  const format = options?.format ?? (data as RenderOptions | undefined)?.format === true;
  const writer = new Writer(data ?? {}, format);
  const result = writingTo(writer, () => template.call(writer.data, writer.data));
  // A template that hands over to another, as in `(data) -> render layout, data`, returns markup and not text.
  if (result === writer.lastRendered) writer.line(writer.lastRendered);
  else writer.conclude(result, 0);
  if (isRendering()) currentWriter().lastRendered = writer.html;
  return writer.html;
}
