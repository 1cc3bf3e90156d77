// `imp` and `inc`, and the code that loads a module for them and for `import`.
import { computedInBundle, unknownType } from '../../diagnostics/catalog/modules.js';
import { TYPES } from '../../runtime/modules/file-types.js';
import { isSource } from '../../source/extensions.js';
import type { Span } from '../../source/source-file.js';
import { call, parens, unary } from '../../tree/builders.js';
import type { Chain, Expression, StringLiteral } from '../../tree/nodes.js';
import { escapeText, stringValue } from '../../tree/strings.js';
import { BUILT_IN_MODULES } from '../std-table.js';
import { isImmediate, mustAwait } from './awaiting.js';
import { argumentsOf, become, code, keyOf, literalOf, quote, replaceStart } from './edits.js';
import { checkData, embeddedDataCode, isEmbedded } from './data-files.js';
import { libraryCode, stdCode } from './library.js';
import { needOwnApp, pathTo } from './locations.js';
import { resolve, type Resolution, type ResolvedFile } from './resolve.js';
import type { Unit } from './unit.js';
import { canAwaitAt } from './wait.js';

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

/** The name of a module's namespace, imported ahead of the program, where a bundler sees it. */
export function hoist(unit: Unit, specifier: string): string {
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
    for (const chain of unit.usesOf(verb)) rewriteImp(unit, verb, chain);
  }
}

function rewriteImp(unit: Unit, verb: 'imp' | 'inc', chain: Chain | undefined): void {
  const [name, ...options] = argumentsOf(chain) ?? [];
  if (!chain || name?.type !== 'String') return prepareForComputed(unit, verb, chain);
  const type = typeIn(options[0]);
  if (type && !TYPES.has(type))
    return unit.compilation.reporter.report(unknownType(type, [...TYPES.keys()]), options[0]);
  const found = resolve(unit, verb, stringValue(name), name, type ?? undefined);
  const isStatement = chain.links.length === 1 && unit.program.body.body.includes(chain);
  if (found.kind === 'std' && isStatement) return become(chain, code('void 0', chain));
  // `inc 'hits'` may well mean a function that a namespace or the context has.
  const isName = found.kind === 'external' && found.specifier === stringValue(name);
  if (isName && verb === 'inc' && unit.compilation.target.kind !== 'bundler') return defineVerb(unit, verb);
  if (found.kind === 'file') checkData(unit, found, name);
  unit.loaderParts.yaml ||= type === null;
  const span = { start: chain.start, end: chain.links[0].end };
  const isSeen = found.kind === 'file' && found.type === 'code' && isImmediate(options[0]);
  if (isSeen && canAwaitAt(chain, unit) && mustAwait(found.path, unit)) {
    const load = loadCall({ ...loadOf(unit, found), callee: `${unit.loader()}.impLater` }, options, span);
    return replaceStart(chain, 1, parens([unary('await', load, span)], span));
  }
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
  defineVerb(unit, verb);
}

function defineVerb(unit: Unit, verb: string): void {
  unit.constant(verb, () => `${unit.loader()}.${verb}`, verb);
  unit.loader();
}
