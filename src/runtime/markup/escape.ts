// Everything that keeps a user's text from becoming markup.

const SPECIAL = /[&<>"]/;

export const hasSpecials = (text: string): boolean => SPECIAL.test(text);

/** The one rule for text and attribute values. */
export function escapeHtml(text: string): string {
  // Most text has nothing to escape, and the regex finds that out sooner than the loop.
  return SPECIAL.test(text) ? replaceSpecials(text) : text;
}

function replaceSpecials(text: string): string {
  let escaped = '';
  let from = 0;
  for (let index = 0; index < text.length; index++) {
    const entity = entityFor(text.charCodeAt(index));
    if (entity === undefined) continue;
    escaped += text.slice(from, index) + entity;
    from = index + 1;
  }
  return escaped + text.slice(from);
}

function entityFor(code: number): string | undefined {
  switch (code) {
    case 0x22:
      return '&quot;';
    case 0x26:
      return '&amp;';
    case 0x3c:
      return '&lt;';
    case 0x3e:
      return '&gt;';
    default:
      return undefined;
  }
}

/** Browsers decode no entities in a name, so this one stays a single name that means nothing to them. */
export const escapeName = (name: string): string =>
  name.replace(/[\s\p{Cc}"'&/<=>]/gu, (character) => `&#${character.charCodeAt(0)};`);

/** Keeps content from ending the element `name`. `\/` is still a slash in JavaScript, JSON and CSS. */
export function confine(content: string, name: string): string {
  const confined = content.replace(new RegExp(`</(?=${name})`, 'gi'), '<\\/');
  // After `<!--` and then `<script`, a browser would pass over the script's real end tag.
  return /^script$/i.test(name) && /<script/i.test(confined) ? confined.replaceAll('<!--', '<!-\\u002D') : confined;
}

/** Keeps markup from ending the comment around it. */
export const confineToComment = (html: string): string => html.replace(/(^-?|--!?)>/g, '$1&gt;');

// A symbol, because data from JSON cannot forge one; a registered one, because a program may hold several runtimes.
const HTML: unique symbol = Symbol.for('rewc.markup.html');

/** Markup that is written as it is, wherever text could stand. */
export interface Trusted {
  [HTML]: string;
  toString(): string;
}

export function trusted(value: unknown): Trusted {
  const html = String(value ?? '');
  return { [HTML]: html, toString: () => html };
}

export const isTrusted = (value: unknown): value is Trusted =>
  typeof value === 'object' && value !== null && HTML in value;

/** Any value as HTML. `null` and `undefined` are nothing. */
export type ToHtml = (value: unknown) => string;

export const toHtml: ToHtml = (value) => (isTrusted(value) ? value[HTML] : escapeHtml(String(value ?? '')));

/** With `autoescape: off`, every value is trusted. */
export const asWritten: ToHtml = (value) => String(value ?? '');

/** The tag of a string with `raw` among its interpolations. Only its other parts are escaped. */
export function partlyTrusted(texts: readonly string[], ...values: unknown[]): Trusted {
  const parts = texts.flatMap((text, index) => (index === 0 ? [text] : [values[index - 1], text]));
  const text = parts.map(String).join('');
  return { [HTML]: parts.map((part) => toHtml(isTrusted(part) ? part : String(part))).join(''), toString: () => text };
}
