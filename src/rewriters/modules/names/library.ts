// The values behind the free names of the standard library.
import { editionWord } from './edition-words.js';
import { CORE_FUNCTIONS, REW_MODULES, type StdExport } from '../../../project/std-table.js';
import { objectCode, quote } from '../../edits.js';
import { pathTo } from '../loading/locations.js';
import type { Unit } from '../unit.js';

/** The functions that work bare and as `std.name`. */
export const FUNCTIONS: ReadonlyMap<string, StdExport> = new Map([
  ...CORE_FUNCTIONS,
  ['namespace', { module: 'modules/namespace', name: 'namespace', factory: false }],
  ['Usage', { module: 'modules/usage', name: 'Usage', factory: false }],
]);

/** The values that do. */
export const VALUES = {
  imports: (unit) => `${unit.record()}.imports`,
  packageName: (unit) => `${unit.record()}.packageName`,
  app: appCode,
} satisfies Record<string, (unit: Unit) => string>;

const WORDS = new Map<string, (unit: Unit) => string>([
  ['imports', VALUES.imports],
  ['packageName', VALUES.packageName],
  ['__using__', usingsCode],
  ['using', (unit) => `${unit.runtime('using', 'usingFor')}(${unit.record()})`],
  ['pub', (unit) => `${unit.runtime('exports', 'pubFor')}(${unit.record()})`],
]);

const ESM_SHIMS = new Map<string, (unit: Unit) => string>([
  ['module', moduleCode],
  ['exports', (unit) => `${moduleCode(unit)}.exports`],
  ['__filename', () => 'import.meta.filename'],
  ['__dirname', () => 'import.meta.dirname'],
]);

/** The `module` object. In an ES module, `onExport` is the code of a function that is told of each change. */
export function moduleCode(unit: Unit, onExport?: string): string {
  const create = (): string =>
    unit.isEsm
      ? `${unit.runtime('module-object', 'createModule')}(${unit.record()}${onExport ? `, ${onExport}` : ''})`
      : `${unit.runtime('module-object', 'adoptModule')}(${unit.record()}, module)`;
  const withApp = (): string =>
    `globalThis.Object.assign(${create()}, { app: ${unit.facts.app ? appCode(unit) : '{ path: "", config: {} }'} })`;
  return unit.constant('rewCommonJs', unit.facts.edition === 'rust' ? withApp : create);
}

/** The directives that the compiler has carried out are among the options too. */
function usingsCode(unit: Unit): string {
  const directives = [...(unit.program.optIns ?? [])].map((name): [string, string] => [name, 'true']);
  const usings = `${unit.record()}.usings`;
  return directives.length > 0 ? `globalThis.Object.assign(${usings}, ${objectCode(directives)})` : usings;
}

function appCode(unit: Unit): string {
  const { app, compilation } = unit.facts;
  if (!app) return 'void 0';
  const root = quote(pathTo(app.root, compilation));
  return `${unit.runtime('app', 'appFor')}(${unit.record()}, ${root}, ${quote(toJson(app.config))})`;
}

/** YAML's anchors can make a value hold itself, which JSON cannot say. */
function toJson(value: unknown, outer: unknown[] = []): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (outer.includes(value)) return 'null';
  const inner = [...outer, value];
  if (Array.isArray(value)) return `[${value.map((item) => toJson(item, inner)).join()}]`;
  return `{${Object.entries(value)
    .map(([key, item]) => `${quote(key)}:${toJson(item, inner)}`)
    .join()}}`;
}

export function stdCode(unit: Unit, { module, name, factory, takesApp }: StdExport): string {
  const local = unit.context.runtimeImports.localName(module, name);
  if (!factory) return local;
  const app = takesApp ? unit.facts.app : undefined;
  return `${local}(${unit.record()}${app ? `, ${quote(pathTo(app.root, unit.compilation))}` : ''})`;
}

/** The package of one of `REW_MODULES`. A file makes each at most once. */
export function rewModuleCode(unit: Unit, name: string): string {
  const entry = REW_MODULES.get(name);
  if (!entry) throw new Error(`rew::${name} is not in the table`);
  if (!entry.factory) return stdCode(unit, entry);
  return unit.constant(`rew${name[0].toUpperCase()}${name.slice(1)}`, () => stdCode(unit, entry));
}

/** What importing `#std` gives, or with `module`, `#std.<module>`. `names` are those that the importer takes. */
export const stdImportCode = (unit: Unit, module: string | undefined, names?: Iterable<string>): string =>
  module === undefined ? libraryCode(unit, names) : `${rewModuleCode(unit, module)}.prototype`;

/** An object of the library's functions: all of them, or those among `names`. */
export function libraryCode(unit: Unit, names: Iterable<string> = FUNCTIONS.keys()): string {
  const wanted = new Set(names);
  return objectCode(
    [...FUNCTIONS].filter(([name]) => wanted.has(name)).map(([name, entry]) => [name, stdCode(unit, entry)]),
  );
}

/** Declares a free name at the top of the output, if the library or a shim has it. */
export function provide(unit: Unit, name: string): void {
  const own = editionWord(unit, name);
  if (own) return void unit.constant(name, own, name);
  const entry = FUNCTIONS.get(name);
  const value = WORDS.get(name) ?? (unit.isEsm ? ESM_SHIMS.get(name) : undefined);
  if (entry && !entry.factory) unit.context.runtimeImports.bind(entry.module, entry.name, name);
  else if (entry) unit.constant(name, () => stdCode(unit, entry), name);
  else if (value) unit.constant(name, () => value(unit), name);
  else if (name === 'app' && unit.facts.isDialect && unit.facts.app) unit.constant(name, () => appCode(unit), name);
}
