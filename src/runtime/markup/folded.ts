// What the compiler calls in place of tags whose markup it has worked out. Each has a short path for the usual
// values and hands the others to the writer, so the result is always that of the tag itself.
import { addAttribute, addHtml, attributesToHtml, type Attributes } from './attributes.js';
import * as current from './current.js';
import * as escaping from './escape.js';

// In CommonJS output each use of an import calls a getter, which these paths are short enough to feel.
const { currentWriter } = current;
const { escapeHtml } = escaping;

/**
 * Writes markup that never varies. If it has several lines when formatted, `formatted` holds them. If escaping has
 * changed it, `unescaped` holds the same two without that.
 */
export function constant(html: string, formatted?: string, unescaped?: [string, string?]): void {
  const writer = currentWriter();
  if (unescaped && !writer.escapes) return constant(...unescaped);
  const { indent } = writer.setting;
  writer.line(indent === null || formatted === undefined ? html : formatted.replaceAll('\n', `\n${indent}`));
}

/** Writes an ordinary element whose start tag is known. */
export function element(open: string, close: string, content?: unknown): void {
  const writer = currentWriter();
  if (typeof content === 'string') {
    writer.line(open + (writer.escapes ? escapeHtml(content) : content) + close);
  } else if (typeof content === 'number' || content === undefined) {
    writer.line(open + (content ?? '') + close);
  } else if (typeof content !== 'function') {
    // It may be an object with further attributes.
    const attributes: Attributes = new Map();
    addHtml(attributes, open);
    writer.element(close.slice(2, -1), [content], attributes);
  } else if (writer.setting.indent !== null || writer.setting.inCode) {
    writer.nest(open, [content], close);
  } else {
    const { length } = (writer.html += open);
    writer.conclude(content.call(writer.data), length);
    writer.html += close;
  }
}

/**
 * Writes an element with attributes that vary. `parts` are the start tag, broken by each such value as in
 * `'<a href="', address, '">'`, then the end tag and perhaps the content.
 */
export function attributed(...parts: unknown[]): void {
  const last = (parts.length - 2) & ~1;
  const { escapes, toHtml } = currentWriter();
  let open = parts[0] as string;
  for (let index = 1; index < last; index += 2) {
    const value = parts[index];
    if ((typeof value !== 'string' || !escapes) && typeof value !== 'number') {
      open = generalStartTag(parts, last, toHtml);
      break;
    }
    open += (typeof value === 'string' ? escapeHtml(value) : value) + (parts[index + 1] as string);
  }
  element(open, parts[last + 1] as string, parts[last + 2]);
}

/** Any other value may leave its attribute out, or stand for several, whose names may be those of others. */
function generalStartTag(parts: unknown[], last: number, toHtml: escaping.ToHtml): string {
  const attributes: Attributes = new Map();
  for (let index = 0; index < last; index += 2) {
    const before = parts[index] as string;
    addHtml(attributes, before);
    addAttribute(attributes, before.slice(before.lastIndexOf(' ') + 1, -'="'.length), parts[index + 1], toHtml);
  }
  const end = parts[last] as string;
  addHtml(attributes, end);
  const [start] = (parts[0] as string).split(' ', 1);
  return start + attributesToHtml(attributes) + (end.endsWith(' />') ? ' />' : '>');
}
