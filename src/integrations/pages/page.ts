import { createRequire, Module } from 'node:module';
import { aboutFile } from '../../build/problems.js';
import { emptyPage } from '../../diagnostics/catalog/markup.js';
import { render, type RenderOptions } from '../../runtime/markup/render.js';
import { isTemplate, type Template } from '../../runtime/markup/writer.js';
import { readinessOf } from '../../runtime/modules/receive.js';
import { CompileError } from '../compile-error.js';

type Body = (this: unknown, exports: unknown, require: NodeJS.Require, module: NodeJS.Module) => void;

/** Unlike `node:vm`, a module registers the source map of the code that it runs. It gives what the code returns. */
type Holder = Module & { _compile(code: string, path: string, format: 'commonjs'): Body };

/**
 * A source file that exports a template, or writes its tags at the top level. Only running it tells which, so its body
 * runs as a template itself, and again at each rendering unless it has exported one.
 */
export class Page {
  /** Node keeps the source map for as long as this lives. */
  private readonly holder: Holder;
  private readonly body: Body;
  private template: Template | undefined;

  /** `code` is CommonJS. */
  constructor(
    private readonly path: string,
    code: string,
  ) {
    this.holder = new Module(path) as Holder;
    // On the code's first line, so that its map still holds.
    const wrapped = `return function (exports, require, module) {${code.replace(/^#!/, '//')}\n}`;
    this.body = this.holder._compile(wrapped, path, 'commonjs');
  }

  async render(data: object, options?: RenderOptions): Promise<string> {
    if (!this.template) {
      const module = Object.assign(new Module(this.path), { filename: this.path });
      const run = (): undefined => void this.body.call(data, module.exports, createRequire(this.path), module);
      const html = render(run, data, options);
      await readinessOf(module.exports);
      if (html !== '') return html;
      this.template = templateAmong(module.exports);
      if (!this.template) throw new CompileError([aboutFile(this.path, emptyPage())]);
    }
    return render(this.template, data, options);
  }
}

/** The module itself, its default export, or the only function that it exports. */
function templateAmong(exports: unknown): Template | undefined {
  if (isTemplate(exports)) return exports;
  const named = Object(exports) as Record<string, unknown>;
  if (isTemplate(named.default)) return named.default;
  const templates = Object.values(named).filter(isTemplate);
  return templates.length === 1 ? templates[0] : undefined;
}
