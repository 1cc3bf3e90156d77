import { readFile } from 'node:fs/promises';
import { compileTemplate, renderTemplate } from './compile.js';
import type { CoffeeKup, CompiledTemplate, Data, Options, Render, Tables, Template } from './types.js';

interface ViewData extends Options {
  filename?: string;
  partial?: unknown;
}

class TemplateError extends Error {
  override name = 'TemplateError';
}

/** Lets a view write `partial 'name'` where the host gives it a `@partial` that returns HTML. */
const PARTIAL = new Function('return function (...args) { return text(this.partial(...args)); }')() as unknown;

export function createAdapters(render: Render, tables: () => Tables): CoffeeKup['adapters'] {
  const sources = new Map<string, string>();

  async function renderView(path: string, data: ViewData): Promise<string> {
    // Express sets `cache` from its `view cache` setting.
    const source = (data.cache ? sources.get(path) : undefined) ?? (await readFile(path, 'utf8'));
    const options = data.partial ? { hardcode: withPartial(data) } : {};
    const html = blaming('rendering', path, () => renderTemplate(source, data, options, tables(), path));
    if (data.cache) sources.set(path, source);
    return html;
  }

  function engine(path: string, data: Data, done: (error: unknown, html?: string) => void): void {
    renderView(path, data).then((html) => done(null, html), done);
  }

  function compile(template: Template, data: ViewData = {}): CompiledTemplate {
    const { filename, locals } = data;
    const options = { hardcode: withPartial(data), locals };
    const compiled = blaming('compiling', filename, () => compileTemplate(template, options, tables(), filename));
    return (given) => blaming('rendering', filename, () => compiled(given));
  }

  return { simple: render, meryl: render, express: Object.assign(engine, { compile, TemplateError }) };
}

const withPartial = ({ hardcode }: ViewData): object => ({ partial: PARTIAL, ...hardcode });

function blaming<Result>(step: string, filename: string | undefined, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new TemplateError(`Error ${step} ${filename ?? 'a template'}: ${reason}`, { cause });
  }
}
