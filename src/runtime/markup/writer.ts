import { sortArguments } from './arguments.js';
import { attributesToHtml, type Attributes } from './attributes.js';
import { kindOf, type ElementKind } from './elements.js';
import { asWritten, confine, isTrusted, toHtml, type ToHtml } from './escape.js';

/** A function that writes markup. */
export type Template = (this: unknown, ...args: unknown[]) => unknown;

/** What the enclosing elements decide about the markup inside them. */
export interface Setting {
  /** What starts each line, or null if there are no line breaks. */
  readonly indent: string | null;
  /** Directly inside a script or style, text is not escaped. */
  readonly inCode: boolean;
  readonly inForeign: boolean;
}

export interface RenderOptions {
  /** Whether to break and indent lines. */
  format?: boolean;
  /** Whether text and attribute values are escaped, as they are unless this is `false`. */
  autoescape?: boolean;
}

export const isTemplate = (value: unknown): value is Template => typeof value === 'function';

/** The HTML of one rendering. Templates, builders and views all write through it, and so does the compiler's folding. */
export class Writer {
  html = '';
  setting: Setting;
  /** What the latest `render` inside this rendering returned. */
  lastRendered = '';
  readonly escapes: boolean;
  readonly toHtml: ToHtml;

  /** `data` is the `this` of every content function. */
  constructor(
    readonly data: unknown,
    { format, autoescape }: RenderOptions = {},
  ) {
    this.escapes = autoescape !== false;
    this.toHtml = this.escapes ? toHtml : asWritten;
    this.setting = { indent: format ? '' : null, inCode: false, inForeign: false };
  }

  /** Writes finished markup, on a line of its own if the output is formatted. */
  line(html: string): void {
    const { indent } = this.setting;
    if (indent === null) this.html += html;
    else if (html !== '') this.html += indent + html + (html.endsWith('\n') ? '' : '\n');
  }

  text(value: unknown): void {
    this.line(this.setting.inCode ? String(value ?? '') : this.toHtml(value));
  }

  element(name: string, args: readonly unknown[], attributes: Attributes = new Map()): void {
    const kind = this.kindOf(name);
    const contents = sortArguments(args, kind === 'void', attributes, this.toHtml);
    const start = `<${name}${attributesToHtml(attributes)}`;
    if (kind === 'void') {
      if (contents.some((content) => content !== '')) throw new TypeError(`<${name}> cannot have content`);
      this.line(`${start} />`);
    } else if (kind === 'ordinary' && !contents.some(isTemplate)) {
      this.line(`${start}>${contents.map(this.toHtml).join('')}</${name}>`);
    } else if (kind === 'ordinary') {
      this.nest(`${start}>`, contents, `</${name}>`);
    } else {
      this.line(`${start}>${this.specialContent(name, kind, contents)}</${name}>`);
    }
  }

  /** Writes contents one level deeper, between two lines. */
  nest(open: string, contents: readonly unknown[], close: string): void {
    this.line(open);
    this.writeIn(this.deeper(), contents);
    this.line(close);
  }

  /** Calls a function that writes content. The text that it returns is content too. */
  run(template: Template, ...args: unknown[]): void {
    const { length } = this.html;
    this.conclude(template.apply(this.data, args), length);
  }

  /** Deals with the result of a content function that began when the output had `length`. */
  conclude(result: unknown, length: number): void {
    if (result === undefined || Array.isArray(result)) return;
    // After other output, a number is more likely left over from `count++` than meant for the page.
    const isNumber = typeof result === 'number' || typeof result === 'bigint';
    if (typeof result === 'string' || isTrusted(result) || (isNumber && this.html.length === length)) this.text(result);
    else rejectUnfinished(result);
  }

  /** Returns what contents would write, with `changes` to the setting. */
  capture(contents: readonly unknown[], changes: Partial<Setting>): string {
    const { html } = this;
    this.html = '';
    try {
      this.writeIn({ ...this.setting, ...changes }, contents);
      return this.html;
    } finally {
      this.html = html;
    }
  }

  /** Returns contents as they would stand between two tags: on deeper lines if they are formatted and not mere text. */
  captureNested(contents: readonly unknown[], changes: Partial<Setting> = {}): string {
    const { indent } = this.setting;
    if (indent === null || !contents.some(isTemplate))
      return this.capture(contents, { inCode: false, ...changes, indent: null });
    return `\n${this.capture(contents, { ...this.deeper(), ...changes })}${indent}`;
  }

  protected kindOf(name: string): ElementKind {
    return kindOf(name);
  }

  private specialContent(name: string, kind: ElementKind, contents: readonly unknown[]): string {
    if (kind === 'foreign' || kind === 'island') return this.captureNested(contents, { inForeign: kind === 'foreign' });
    if (kind === 'opaque') return confine(this.captureNested(contents), name);
    const html = this.capture(contents, { indent: null, inCode: kind === 'code' && !this.setting.inForeign });
    if (kind === 'code') return confine(html, name);
    const kept = html.startsWith('\n') ? `\n${html}` : html;
    return /^pre$/i.test(name) ? kept : confine(kept, name);
  }

  private deeper(): Setting {
    const { indent, inForeign } = this.setting;
    return { indent: indent === null ? null : `${indent}  `, inCode: false, inForeign };
  }

  private writeIn(setting: Setting, contents: readonly unknown[]): void {
    const outer = this.setting;
    this.setting = setting;
    try {
      for (const content of contents) {
        if (isTemplate(content)) this.run(content);
        else this.text(content);
      }
    } finally {
      this.setting = outer;
    }
  }
}

/** A generator or an async function returns before it has written its markup, which would be lost in silence. */
export function rejectUnfinished(result: unknown): void {
  const kind = Object.prototype.toString.call(result);
  if (kind.endsWith('Generator]'))
    throw new TypeError("a template cannot yield; use 'capture' to get markup as a string");
  if (kind === '[object Promise]') throw new TypeError('a template cannot await; load its data before rendering it');
}
