// `imp`, `inc`, `require` and `import()`.
import { computedInBundle, malformedData, unknownType } from '../../diagnostics/catalog/modules.js';
import { readText } from '../../project/read-text.js';
import { parseYaml } from '../../project/yaml.js';
import { SOURCE_ENDING, TYPES } from '../../runtime/modules/file-types.js';
import { isSource } from '../../source/extensions.js';
import type { Span } from '../../source/source-file.js';
import { call, member, string } from '../../tree/builders.js';
import type { Chain, Expression, StringLiteral } from '../../tree/nodes.js';
import { escapeText, stringValue } from '../../tree/strings.js';
import { BUILT_IN_MODULES } from '../std-table.js';
import { argumentsOf, become, code, keyOf, literalOf, membersOf, quote, replaceStart, walk } from './edits.js';
import { libraryCode, stdCode } from './library.js';
import { builtExtension, needOwnApp, pathTo, urlTo } from './locations.js';
import { resolve, type Resolution, type ResolvedFile } from './resolve.js';
import { summaryOf } from './summary.js';
import type { Unit } from './unit.js';

/** A call that lacks only its last argument, the options. */
export interface Load {
  callee: string;
  args: string[];
}

export const loadCall = ({ callee, args }: Load, options: Expression[], span: Span): Chain =>
  call(code(callee, span), [...args.map((arg) => code(arg, span)), ...options], span);

export function setSpecifier(literal: StringLiteral, specifier: string): void {
  if (specifier !== stringValue(literal)) literal.text = escapeText(specifier);
}

/** The `type` that options give: a string, undefined if they give none, or null if that cannot be seen. */
export function typeIn(options: Expression | undefined): string | null | undefined {
  if (options?.type !== 'Object') return options && null;
  const property = options.properties.findLast((candidate) => (keyOf(candidate) ?? 'type') === 'type');
  return property && ((property.type === 'Property' && keyOf(property) ? literalOf(property.value) : null) ?? null);
}

/** The name of a module's namespace, imported ahead of the program for a bundler to see. */
function hoist(unit: Unit, specifier: string): string {
  const name = unit.context.freshName('bundled');
  unit.hoisted.push(`import * as ${name} from ${quote(specifier)}`);
  return name;
}

/** The code that gives what `require` would, for code files and packages. */
export function requireCode(unit: Unit, found: ResolvedFile | { kind: 'external'; specifier: string }): string {
  const { compilation } = unit;
  const specifier = found.kind === 'file' ? pathTo(found.path, compilation) : found.specifier;
  if (!unit.isEsm) return `require(${quote(specifier)})`;
  if (compilation.target.kind !== 'bundler') return `${unit.loader()}.require(${quote(specifier)})`;
  const convert = found.kind === 'file' && isSource(found.path) ? 'requiredValue' : 'requiredPackage';
  return `${unit.runtime('receive', convert)}(${hoist(unit, specifier)})`;
}

/** Whether a data file's text must go into the output, because the file will not be there to read. */
export const isEmbedded = ({ compilation }: Unit, { path, type }: ResolvedFile): boolean =>
  type !== 'code' && (compilation.target.kind === 'bundler' || compilation.target.kind === 'alone' || isSource(path));

export function embeddedDataCode(unit: Unit, { path, type }: ResolvedFile): string {
  const text = readText(unit.compilation.files, path) ?? '';
  if (type === 'text') return quote(text);
  const parse = type === 'json' ? 'globalThis.JSON.parse' : unit.context.runtimeImports.localName('std/yaml', 'yaml');
  return `${unit.runtime('data', 'dataOf')}(${quote(unit.bundledName(path))}, ${quote(type)}, () => ${parse}(${quote(text)}))`;
}

export function checkData({ compilation }: Unit, { path, type }: ResolvedFile, literal: StringLiteral): void {
  if (type !== 'json' && type !== 'yaml') return;
  const text = readText(compilation.files, path) ?? '';
  const parsed = type === 'yaml' ? parseYaml(text) : parseJson(text);
  if ('fault' in parsed) compilation.reporter.report(malformedData(stringValue(literal), type, parsed.fault), literal);
}

function parseJson(text: string): { value: unknown } | { fault: string } {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    return { fault: (error as Error).message.replace(/\s+/g, ' ') };
  }
}

/** How `imp` or `inc` loads what a specifier was found to mean. */
export function loadOf(unit: Unit, found: Resolution): Load {
  const received = (value: string, filename?: string): Load => ({
    callee: unit.runtime('receive', 'receive'),
    args: [unit.record(), `() => (${value})`, filename === undefined ? 'null' : quote(filename)],
  });
  if (found.kind === 'value') return received(found.code());
  if (found.kind === 'std') return received(libraryCode(unit));
  if (found.kind === 'file' && isEmbedded(unit, found)) return received(embeddedDataCode(unit, found));
  if (unit.compilation.target.kind === 'bundler') {
    return received(requireCode(unit, found), found.kind === 'file' ? unit.bundledName(found.path) : found.specifier);
  }
  if (found.kind === 'external') return { callee: `${unit.loader()}.inc`, args: [quote(found.specifier)] };
  unit.loaderParts.yaml ||= found.type === 'yaml';
  return { callee: `${unit.loader()}.imp`, args: [quote(pathTo(found.path, unit.compilation))] };
}

export function rewriteLoads(unit: Unit): void {
  for (const verb of ['imp', 'inc'] as const) {
    for (const chain of unit.uses(verb) ? unit.scopes.usesOf(verb) : []) rewriteImp(unit, verb, chain);
  }
  for (const chain of unit.free.has('require') ? unit.scopes.usesOf('require') : []) rewriteRequire(unit, chain);
  if (!unit.program.features.has('Meta')) return;
  const chains: Chain[] = [];
  walk(unit.program.body, (node) => {
    if (node.type === 'Chain' && node.head.type === 'Meta' && node.head.name === 'import') chains.push(node);
    if (node.type === 'Meta' && node.name === 'import.meta' && !unit.isEsm) become(node, code(importMeta(unit), node));
  });
  for (const chain of chains) rewriteDynamicImport(unit, chain);
}

const importMeta = (unit: Unit): string =>
  unit.constant(
    'importMeta',
    () => '{ url: require("node:url").pathToFileURL(__filename).href, filename: __filename, dirname: __dirname }',
  );

function rewriteImp(unit: Unit, verb: 'imp' | 'inc', chain: Chain | undefined): void {
  const [name, ...options] = argumentsOf(chain) ?? [];
  if (!chain || name?.type !== 'String') return prepareForComputed(unit, verb, chain);
  const type = typeIn(options[0]);
  if (type && !TYPES.has(type))
    return unit.compilation.reporter.report(unknownType(type, [...TYPES.keys()]), options[0]);
  const found = resolve(unit, verb, stringValue(name), name, type ?? undefined);
  const isStatement = chain.links.length === 1 && unit.program.body.body.includes(chain);
  if (found.kind === 'std' && isStatement) return become(chain, code('void 0', chain));
  if (found.kind === 'file') checkData(unit, found, name);
  unit.loaderParts.yaml ||= type === null;
  const span = { start: chain.start, end: chain.links[0].end };
  const isBare = found.kind === 'value' && options.length === 0;
  replaceStart(chain, 1, isBare ? code(found.code(), span) : loadCall(loadOf(unit, found), options, span));
}

/** Gives the loader all that a name worked out at run time could ask for. */
function prepareForComputed(unit: Unit, verb: string, chain: Chain | undefined): void {
  const { compilation, loaderParts } = unit;
  const [name, options] = argumentsOf(chain) ?? [];
  const texts = name?.type === 'Template' ? name.texts : [''];
  const type = typeIn(options);
  if (chain && name && compilation.target.kind === 'bundler') compilation.reporter.report(computedInBundle(verb), name);
  loaderParts.yaml ||= typeof type === 'string' ? type === 'yaml' : !/\.(?!ya?ml)\w+$/.test(texts[texts.length - 1]);
  for (const [key, builtIn] of /^[./]/.test(texts[0]) ? [] : BUILT_IN_MODULES) {
    loaderParts.builtIns.set(key, `() => ${stdCode(unit, builtIn)}`);
  }
  needOwnApp(compilation);
  unit.constant(verb, () => `${unit.loader()}.${verb}`, verb);
  unit.loader();
}

/** A computed specifier that ends in `.coffee` names the built file too. */
function renameEnding(unit: Unit, name: Expression | undefined): void {
  const { target } = unit.compilation;
  if (name?.type !== 'Template' || !/^\.\.?\//.test(name.texts[0])) return;
  needOwnApp(unit.compilation);
  if (target.kind === 'loader' || target.kind === 'bundler') return;
  name.texts.push((name.texts.pop() ?? '').replace(SOURCE_ENDING, builtExtension(unit.compilation)));
}

function rewriteRequire(unit: Unit, chain: Chain | undefined): void {
  const { compilation } = unit;
  const link = chain?.links[membersOf(chain).join() === 'resolve' ? 1 : 0];
  const [name] = link?.type === 'Call' ? link.args : [];
  const isShimmed = unit.isEsm && unit.hasStd;
  const isBundled = compilation.target.kind === 'bundler';
  if (!chain || name?.type !== 'String') {
    renameEnding(unit, name);
    if (isShimmed && !isBundled) defineRequire(unit);
    return;
  }

  const isLoad = link === chain.links[0];
  const found = resolve(unit, 'require', stringValue(name), name);
  if (found.kind === 'value' || found.kind === 'std') {
    return isLoad
      ? replaceStart(chain, 1, code(found.kind === 'std' ? libraryCode(unit) : found.code(), chain))
      : undefined;
  }
  if (isShimmed && isBundled && isLoad) return replaceStart(chain, 1, code(requireCode(unit, found), chain));
  setSpecifier(name, found.kind === 'file' ? pathTo(found.path, compilation) : found.specifier);
  if (!isShimmed || isBundled) return;
  if (found.kind === 'file') defineRequire(unit);
  else unit.constant('require', () => plainRequire(unit), 'require');
}

function defineRequire(unit: Unit): void {
  unit.loader();
  unit.constant('require', () => plainRequire(unit), 'require');
}

/** A file that requires only packages needs no runtime for it. */
const plainRequire = (unit: Unit): string =>
  unit.has('rewLoader')
    ? `${unit.loader()}.require`
    : 'globalThis.process.getBuiltinModule("node:module").createRequire(import.meta.url)';

function rewriteDynamicImport(unit: Unit, chain: Chain): void {
  const [name, ...options] = argumentsOf(chain) ?? [];
  if (name?.type !== 'String') return renameEnding(unit, name);
  const found = resolve(unit, 'import', stringValue(name), name);
  const later = (value: string): void =>
    replaceStart(chain, 1, call(code(unit.helper('importLater'), chain.head), [code(`() => (${value})`, name)], name));
  if (found.kind === 'external') return setSpecifier(name, found.specifier);
  if (found.kind !== 'file') return later(found.kind === 'std' ? libraryCode(unit) : found.code());
  if (unit.hasStd && found.type !== 'code' && options.length === 0) {
    const { callee, args } = loadOf(unit, found);
    return later(`{ default: ${callee}(${args.join(', ')}) }`);
  }
  if (unit.hasStd && !unit.isEsm && isSource(found.path)) return later(requireCode(unit, found));
  const specifier = urlTo(found.path, unit.compilation);
  if (!summaryOf(found.path, unit).isOpen) return setSpecifier(name, specifier);
  const convert = code(`(namespace) => ${unit.helper('asNamespace')}(namespace["module.exports"])`, name);
  replaceStart(
    chain,
    1,
    call(member(call(chain.head, [string(specifier, name)], name), 'then', name), [convert], name),
  );
}
