import { currentWriter, isRendering, writingTo } from './current.js';
import { isTemplate, Writer, type RenderOptions } from './writer.js';

export type { RenderOptions };

/** Returns the HTML that a template writes. It gets `data` as `this` and as its argument. */
export function render(template: unknown, data?: object | null, options?: RenderOptions): string {
  if (!isTemplate(template)) throw new TypeError(`a template must be a function, but this is ${typeof template}`);
  // In `render page, title: 'x', format: on` the option is part of the data.
  const format = options?.format ?? (data as RenderOptions | undefined)?.format === true;
  // Data may come from outside, so it has no say in escaping.
  const writer = new Writer(data ?? {}, { format, autoescape: options?.autoescape });
  const result = writingTo(writer, () => template.call(writer.data, writer.data));
  // A template that hands over to another, as in `(data) -> render layout, data`, returns markup and not text.
  if (result === writer.lastRendered) writer.line(writer.lastRendered);
  else writer.conclude(result, 0);
  if (isRendering()) currentWriter().lastRendered = writer.html;
  return writer.html;
}
