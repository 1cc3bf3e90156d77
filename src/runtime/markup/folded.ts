// What the compiler calls in place of tags whose markup it has worked out. Each has a short path for the usual
// values and hands the others to the writer, so the result is always that of the tag itself.
import { addAttribute, addHtml, attributesToHtml, attributeValue, type Attributes } from './attributes.js';
import { currentWriter } from './current.js';
import { escapeHtml } from './escape.js';
import { isTemplate } from './writer.js';

/** Writes markup that never varies. If it has several lines when formatted, `formatted` holds them. */
export function constant(html: string, formatted?: string): void {
  const writer = currentWriter();
  const { indent } = writer.setting;
  writer.line(indent === null || formatted === undefined ? html : formatted.replaceAll('\n', `\n${indent}`));
}

/** Writes an ordinary element whose start tag is known. */
export function element(open: string, close: string, content?: unknown): void {
  const writer = currentWriter();
  if (typeof content === 'string') {
    writer.line(open + escapeHtml(content) + close);
  } else if (typeof content === 'number' || content === undefined) {
    writer.line(open + (content ?? '') + close);
  } else if (!isTemplate(content)) {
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
 * Writes an element with attributes that vary. `parts` are, for each of those, the markup before it, its name and its
 * value; then the rest of the start tag, the end tag and perhaps the content.
 */
export function attributed(...parts: unknown[]): void {
  const end = Math.floor((parts.length - 2) / 3) * 3;
  element(startTag(parts, end), parts[end + 1] as string, parts[end + 2]);
}

function startTag(parts: unknown[], end: number): string {
  let html = '';
  for (let index = 0; index < end; index += 3) {
    const name = parts[index + 1] as string;
    const value = parts[index + 2];
    if (typeof value === 'object' && value !== null) return mergedStartTag(parts, end);
    const text = attributeValue(name, value);
    html += text === undefined ? parts[index] : `${parts[index]} ${name}="${text}"`;
  }
  return html + parts[end];
}

/** An object stands for any number of attributes, whose names may be those of others. */
function mergedStartTag(parts: unknown[], end: number): string {
  const attributes: Attributes = new Map();
  for (let index = 0; index < end; index += 3) {
    addHtml(attributes, parts[index] as string);
    addAttribute(attributes, parts[index + 1] as string, parts[index + 2]);
  }
  const rest = parts[end] as string;
  addHtml(attributes, rest);
  const [head] = (parts[0] as string).split(' ');
  return head + attributesToHtml(attributes) + (rest.endsWith(' />') ? ' />' : '>');
}
