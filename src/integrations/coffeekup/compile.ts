import { functionCode } from './function-code.js';
import { valueCode } from './hardcode.js';
import { sourceCode } from './source-code.js';
import { standalone } from './standalone.js';
import type { CompiledTemplate, Data, Options, Tables, Template } from './types.js';

const cache = new Map<string, CompiledTemplate>();

/** `filename` is where source text came from, if it came from a file. */
export function compileTemplate(
  template: Template,
  options: Options,
  tables: Tables,
  filename?: string,
): CompiledTemplate {
  if (typeof template !== 'string' && typeof template !== 'function')
    throw new TypeError(`a template must be a function or source text, but this is ${typeof template}`);
  const code = typeof template === 'string' ? sourceCode(template, filename) : functionCode(template, 'the template');
  return standalone(code, options, tables);
}

export function renderTemplate(
  template: Template,
  given: Data | null | undefined,
  options: Data | undefined,
  tables: Tables,
  filename?: string,
): string {
  const data = merge(given ?? {}, options ?? {});
  const { hardcode, locals } = data;
  const compile = (): CompiledTemplate => compileTemplate(template, { hardcode, locals }, tables, filename);
  if (!data.cache) return compile()(data);

  // Whatever is written into the function is part of the key, so that no call gets the values of another.
  const values = valueCode(hardcode, 'hardcode', String);
  const key = JSON.stringify([typeof template, String(template), filename, !!locals, values]);
  const compiled = cache.get(key) ?? compile();
  cache.set(key, compiled);
  return compiled(data);
}

/** Changes neither. The data keeps its methods and getters. */
function merge(data: Options, options: Options): Options {
  for (const [name, value] of Object.entries({ data, options }))
    if (Object(value) !== value) throw new TypeError(`the ${name} must be an object, but this is ${typeof value}`);
  if (Object.keys(options).length === 0) return data;
  // `locals: yes` asks for the data's locals, and must not replace them.
  const keepsLocals = options.locals && typeof options.locals !== 'object';
  const added = keepsLocals ? { ...options, locals: data.locals || {} } : { ...options };
  return Object.create(Reflect.getPrototypeOf(data), {
    ...Object.getOwnPropertyDescriptors(data),
    ...Object.getOwnPropertyDescriptors(added),
  }) as Options;
}
