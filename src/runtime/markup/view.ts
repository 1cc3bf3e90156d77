import { watchConnection } from './connection.js';
import { currentWriter, writingTo } from './current.js';
import { words } from './vocabulary.js';
import { wire } from './wiring.js';
import { Writer, type Template } from './writer.js';

interface Subview {
  name: string;
  view: View;
}

/** Marks a subview's place. A `<template>` stays where it is written, even in a table. */
const PLACEHOLDER = 'data-rewc-subview';

class ViewWriter extends Writer {
  readonly subviews: Subview[] = [];
}

/** A piece of the page with its behaviour. Its static methods write markup. */
export class View {
  declare static content?: Template;

  readonly element: Element;
  declare parentView?: View;

  initialize?(...args: unknown[]): void;
  attached?(): void;
  detached?(): void;

  constructor(...args: unknown[]) {
    const { content, name } = new.target;
    if (!content) throw new TypeError(`${name} needs a '@content' method that writes its markup`);
    const { html, subviews } = write(new.target, content, args);
    const fragment = parse(html);
    const root = onlyElement(fragment);
    if (!root || root.hasAttribute(PLACEHOLDER))
      throw new TypeError(`the content of ${name} must have one root element`);

    const hasHooks = this.attached ?? this.detached;
    this.element = hasHooks
      ? watchConnection(root, (connected) => (connected ? this.attached?.() : this.detached?.()))
      : root;
    // Before the subviews are in place, so that their elements stay their own.
    wire(this, fragment);
    insertSubviews(fragment, subviews);
    for (const subview of subviews) {
      Reflect.set(this, subview.name, subview.view);
      subview.view.parentView = this;
    }
    this.initialize?.(...args);
  }

  static subview(name: string, view: View): void {
    const writer = currentWriter();
    if (!(writer instanceof ViewWriter))
      throw new TypeError("a subview can only be part of a view or of 'View.render'");
    if (!(view?.element instanceof Element)) throw new TypeError(`the subview '${name}' is not a view`);
    writer.element('template', [{ [PLACEHOLDER]: writer.subviews.push({ name, view }) - 1 }]);
  }

  /** An `img`, except in SVG, which has an element of this name. */
  static image(...args: unknown[]): void {
    const writer = currentWriter();
    writer.element(writer.setting.inForeign ? 'image' : 'img', args);
  }

  /** Returns the element that `content` writes, or a fragment if it writes anything else. */
  static render(content: Template): Element | DocumentFragment {
    const { html, subviews } = write(this, content, []);
    const fragment = parse(html);
    insertSubviews(fragment, subviews);
    return unwrap(fragment);
  }

  static renderHtml(content: Template): string {
    const { html, subviews } = write(this, content, []);
    const placeholders = new RegExp(`<template ${PLACEHOLDER}="(\\d+)"></template>`, 'g');
    return html.replace(placeholders, (_, index: string) => subviews[Number(index)].view.element.outerHTML);
  }

  static buildDOMFromHTML(html: string): Element | DocumentFragment {
    return unwrap(parse(html));
  }

  find(selector: string): Element | null {
    return this.element.querySelector(selector);
  }

  findAll(selector: string): Element[] {
    return [...this.element.querySelectorAll(selector)];
  }

  on(eventName: string, listener: EventListener): this {
    this.element.addEventListener(eventName, listener);
    return this;
  }

  off(eventName: string, listener: EventListener): this {
    this.element.removeEventListener(eventName, listener);
    return this;
  }

  once(eventName: string, listener: EventListener): this {
    this.element.addEventListener(eventName, listener, { once: true });
    return this;
  }
}

Object.assign(View, words);

export const $$ = (content: Template): Element | DocumentFragment => View.render(content);

// Programs for space-view use it without importing it. A page's own is left alone.
if (typeof document === 'object') (globalThis as { $$?: unknown }).$$ ??= $$;

function write(owner: typeof View, content: Template, args: unknown[]): ViewWriter {
  const writer = new ViewWriter(owner);
  writingTo(writer, () => writer.run(content, ...args));
  return writer;
}

/** A template parses rows, cells and options as well as anything else. */
function parse(html: string): DocumentFragment {
  const template = document.createElement('template');
  template.innerHTML = html;
  return document.importNode(template.content, true);
}

const onlyElement = (fragment: DocumentFragment): Element | null =>
  fragment.childNodes.length === 1 ? fragment.firstElementChild : null;

const unwrap = (fragment: DocumentFragment): Element | DocumentFragment => onlyElement(fragment) ?? fragment;

function insertSubviews(fragment: DocumentFragment, subviews: readonly Subview[]): void {
  for (const placeholder of fragment.querySelectorAll(`template[${PLACEHOLDER}]`))
    placeholder.replaceWith(subviews[Number(placeholder.getAttribute(PLACEHOLDER))].view.element);
}
