/** CoffeeScript source text, or a function. Only a function's text is used, so it sees no variables around it. */
export type Template = string | ((this: never, data: never) => unknown);

export interface Options {
  /** Names for the template, written into it as they are now. Functions get the data as `this`. */
  hardcode?: object;
  /** If truthy, the properties of the data's `locals` are names too. */
  locals?: unknown;
  /** Whether to break and indent lines. Default: false. */
  format?: boolean;
  /** Whether to escape the text and attribute values of tags. Default: false. */
  autoescape?: boolean;
  /** Whether `render` reuses what it has compiled. Default: false. */
  cache?: boolean;
}

/** The template's `this`. It may hold options too. */
export type Data = object;

export type CompiledTemplate = (data?: Data | null) => string;

export type Render = (template: Template, data?: Data | null, options?: Data) => string;

export interface Tables {
  /** What `doctype name` writes. */
  doctypes: Record<string, string>;
  /** The names that are tags in a template. */
  tags: string[];
  /** The tags that have no content and no end tag. */
  self_closing: string[];
}

export interface ExpressAdapter {
  /** For `app.engine`. */
  (path: string, data: Data, done: (error: unknown, html?: string) => void): void;
  /** For hosts that hand over the source text, as Express 2's `app.register` does. */
  compile(template: Template, data?: Data): CompiledTemplate;
  /** What both fail with. Its `cause` is the original error. */
  TemplateError: new (message?: string) => Error;
}

export interface CoffeeKup extends Tables {
  /** The version of CoffeeKup whose API this is. */
  version: string;
  compile(template: Template, options?: Options): CompiledTemplate;
  render: Render;
  adapters: { simple: Render; meryl: Render; express: ExpressAdapter };
}
