// The entry point `rewc/coffeekup`.
import { createAdapters } from './coffeekup/adapters.js';
import { compileTemplate, renderTemplate } from './coffeekup/compile.js';
import { createTables } from './coffeekup/tables.js';
import type { CoffeeKup, CompiledTemplate, Data, Options, Template } from './coffeekup/types.js';

export type { CompiledTemplate, Data, Options, Template };

/** Gives a function from data to HTML, whose source text needs nothing else to run. */
export function compile(template: Template, options?: Options): CompiledTemplate {
  return compileTemplate(template, options ?? {}, coffeekup);
}

/** Gives a template's HTML. The data and the options are merged, so either may hold both. */
export function render(template: Template, data?: Data | null, options?: Data): string {
  return renderTemplate(template, data, options, coffeekup);
}

// The tables are read from this object at each compilation, so they can be replaced as well as changed.
const coffeekup: CoffeeKup = {
  version: '0.3.1',
  compile,
  render,
  adapters: createAdapters(render, () => coffeekup),
  ...createTables(),
};

export const version: string = coffeekup.version;
export const adapters: CoffeeKup['adapters'] = coffeekup.adapters;
export const doctypes: Record<string, string> = coffeekup.doctypes;
export const tags: string[] = coffeekup.tags;
export const self_closing: string[] = coffeekup.self_closing;

export default coffeekup;
export { coffeekup as 'module.exports' };
