// The functions that write markup. Free names, a builder's methods and a view's static methods are all these.
import { clientCode } from './client-code.js';
import { currentWriter, isRendering } from './current.js';
import { declarationOf, DOCTYPES } from './doctypes.js';
import { isTagName, TAG_NAMES } from './elements.js';
import { confineToComment } from './escape.js';
import { render } from './render.js';
import { isTemplate } from './writer.js';

export type Word = (...args: unknown[]) => unknown;

function tag(name: unknown, ...args: unknown[]): void {
  if (!isTagName(name)) throw new TypeError(`${JSON.stringify(name)} is not a valid name for a tag`);
  currentWriter().element(name, args);
}

function text(...values: unknown[]): void {
  for (const value of values) currentWriter().text(value);
}

function raw(html: unknown): void {
  currentWriter().line(String(html ?? ''));
}

function doctype(name?: unknown): void {
  raw(declarationOf(name, DOCTYPES));
}

function comment(...contents: unknown[]): void {
  raw(`<!--${confineToComment(currentWriter().captureNested(contents))}-->`);
}

function ie(condition: unknown, ...contents: unknown[]): void {
  const test = String(condition).replaceAll('>', '&gt;');
  raw(`<!--${confineToComment(`[if ${test}]>${currentWriter().captureNested(contents)}`)}<![endif]-->`);
}

/** A function is JavaScript by now. Source text, or a `src`, is left for a compiler in the browser. */
function coffeescript(...args: unknown[]): void {
  if (args.some(isTemplate)) tag('script', ...args.map((value) => (isTemplate(value) ? clientCode(value) : value)));
  else tag('script', { type: 'text/coffeescript' }, ...args);
}

function capture(content: unknown): string {
  return isRendering() ? currentWriter().capture([content], { indent: null, inCode: false }) : render(content);
}

export const words: Readonly<Record<string, Word>> = {
  ...Object.fromEntries(
    TAG_NAMES.map((name): [string, Word] => [name, (...args) => currentWriter().element(name, args)]),
  ),
  capture,
  coffeescript,
  comment,
  doctype,
  ie,
  raw,
  tag,
  text,
};
