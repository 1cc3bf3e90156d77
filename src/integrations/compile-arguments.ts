import type { CompileOptions } from '../project/options.js';

type Rule = [expected: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string';
const TEXT: Rule = ['a string', isText];
const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];

const RULES: Record<keyof CompileOptions, Rule> = {
  filename: TEXT,
  format: ["'esm', 'cjs' or 'preserve'", (value) => value === 'esm' || value === 'cjs' || value === 'preserve'],
  std: FLAG,
  bare: FLAG,
  sourceMap: FLAG,
  define: ['an object of strings', (value) => typeof value === 'object' && Object.values(Object(value)).every(isText)],
  headers: ['an array of paths', (value) => Array.isArray(value) && value.every(isText)],
  compileTimeCode: FLAG,
  jsxRuntime: TEXT,
  backend: ["'rewc' or 'coffeescript'", (value) => value === 'rewc' || value === 'coffeescript'],
  edition: ["'node' or 'rust'", (value) => value === 'node' || value === 'rust'],
  style: ["'classic' or 'modern'", (value) => value === 'classic' || value === 'modern'],
  coffee: ['1 or 2', (value) => value === 1 || value === 2],
};

/** The public options and no others. Throws if an argument is wrong, since that is a bug in the calling program. */
export function checkCompileArguments(source: unknown, options: CompileOptions): CompileOptions {
  if (!isText(source) && !ArrayBuffer.isView(source)) throw new TypeError('the source must be a string or bytes');
  if (typeof options !== 'object' || options === null) throw new TypeError('the options must be an object');
  const checked: Record<string, unknown> = {};
  for (const [name, [expected, holds]] of Object.entries(RULES)) {
    const value = options[name as keyof CompileOptions] ?? undefined;
    if (value !== undefined && !holds(value)) throw new TypeError(`the option \`${name}\` must be ${expected}`);
    checked[name] = value;
  }
  return checked;
}
