import { clientCode } from './client-code.js';
import { escapeHtml, escapeName, toHtml, type ToHtml } from './escape.js';

/** Escaped values by their escaped names, in the order of writing. */
export type Attributes = Map<string, string>;

/** These take the words `true` and `false`, and mean something else when they are absent. */
const SPELLED_OUT = /^(?:aria-|(?:contenteditable|draggable|spellcheck)$)/;

/** Whether a value is a set of attributes. An object that has a text of its own, such as a date or a URL, is not. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return typeof value.toString !== 'function' || value.toString === Object.prototype.toString;
}

/** The escaped value of an attribute, or undefined if the attribute is left out. */
function attributeValue(name: string, value: unknown, convert: ToHtml): string | undefined {
  if (typeof value === 'string' && convert === toHtml) return escapeHtml(value);
  if (value === null || value === undefined) return undefined;
  if (typeof value === 'boolean' && !SPELLED_OUT.test(name)) return value ? name : undefined;
  if (typeof value === 'function') return escapeHtml(clientCode(value));
  const whole = name === 'class' && Array.isArray(value) ? value.filter(Boolean).join(' ') : value;
  // Even trusted markup may not end the value that it is in.
  return convert(whole).replaceAll('"', '&quot;');
}

/** Classes add up; any other attribute replaces an earlier one of its name. */
function put(attributes: Attributes, name: string, value: string): void {
  const earlier = name === 'class' && attributes.get(name);
  attributes.set(name, earlier ? `${earlier} ${value}`.trimEnd() : value);
}

/** Adds one attribute, or one for each property of a nested object. `name` is already escaped. */
export function addAttribute(attributes: Attributes, name: string, value: unknown, convert: ToHtml): void {
  if (isRecord(value)) return addRecord(attributes, value, convert, `${name}-`);
  const text = attributeValue(name, value, convert);
  // Without a name, a browser would read the value as further attributes.
  if (text !== undefined && name !== '') put(attributes, name, text);
}

export function addRecord(attributes: Attributes, record: Record<string, unknown>, convert: ToHtml, prefix = ''): void {
  for (const key of Object.keys(record)) addAttribute(attributes, prefix + escapeName(key), record[key], convert);
}

/** Adds the id and classes of `#id.class.class`. */
export function addShortcut(attributes: Attributes, shortcut: string, convert: ToHtml): void {
  const parts = [...shortcut.matchAll(/([#.])([^#.]+)/g)];
  for (const [, mark, id] of parts) if (mark === '#') addAttribute(attributes, 'id', id.trim(), convert);
  for (const [, mark, name] of parts) if (mark === '.') addAttribute(attributes, 'class', name.trim(), convert);
}

export function attributesToHtml(attributes: Attributes): string {
  let html = '';
  for (const [name, value] of attributes) html += ` ${name}="${value}"`;
  return html;
}

/** Adds what `attributesToHtml` wrote. Escaping leaves no quote in a value, so nothing is lost on the way back. */
export function addHtml(attributes: Attributes, html: string): void {
  for (const [, name, value] of html.matchAll(/ ([^ =]+)="([^"]*)"/g)) put(attributes, name, value);
}
