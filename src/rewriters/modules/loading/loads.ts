// `imp` and `inc`, and the code that loads a module for them and for `import`.
import { canAwait, lacksOption, typeIn, type Load } from '../../../analysis/loads.js';
import { codePathOf, leadsBack, mustAwait, waitingFor } from '../../../analysis/neighbours.js';
import { isImportOnly } from '../../../analysis/packages.js';
import type { Resolution, ResolvedFile } from '../../../analysis/resolve.js';
import { BUILT_IN_MODULES } from '../../../project/std-table.js';
import { splitPackageName } from '../../../runtime/modules/package-exports.js';
import { isSource } from '../../../source/extensions.js';
import type { Span } from '../../../source/source-file.js';
import { call, parens, unary } from '../../../tree/builders.js';
import type { Chain, Expression, StringLiteral } from '../../../tree/nodes.js';
import { argumentsOf, findNode, keyOf, literalOf } from '../../../tree/queries.js';
import { escapeText, stringValue } from '../../../tree/strings.js';
import { become, code, quote, replaceStart } from '../../edits.js';
import { stdCode, stdImportCode } from '../names/library.js';
import { mayBeInContext } from '../names/look-up.js';
import type { Unit } from '../unit.js';
import { builtInCode } from './built-ins.js';
import { dataCode, isBeside } from './data-files.js';
import { needOwnApp, pathTo } from './locations.js';

/** A call that lacks only its last argument, the options. */
export interface LoadCall {
  callee: string;
  args: string[];
}

export const loadCall = ({ callee, args }: LoadCall, options: Expression[], span: Span): Chain =>
  call(code(callee, span), [...args.map((arg) => code(arg, span)), ...options], span);

export function setSpecifier(literal: StringLiteral, specifier: string): void {
  if (specifier !== stringValue(literal)) literal.text = escapeText(specifier);
}

/** The name of a module's namespace, imported ahead of the program, where a bundler sees it. */
export function hoist(unit: Unit, specifier: string): string {
  const name = unit.context.freshName('bundled');
  unit.hoisted.push(`import * as ${name} from ${quote(specifier)}`);
  return name;
}

/** Whether Node's `require` is enough to load something. The loader also copes with waiting, and with cycles of ES modules. */
export function isPlainlyLoaded({ facts }: Unit, found: Resolution): boolean {
  if (found.kind === 'external') return !isImportOnly(facts, found.specifier);
  const path = codePathOf(found);
  return path === undefined || (waitingFor(facts, path) === 'no' && !(facts.isEsm && leadsBack(facts, path)));
}

export const PLAIN_REQUIRE = 'globalThis.process.getBuiltinModule("node:module").createRequire(import.meta.url)';

/** The code that gives what `require` would, for code files and packages. */
export function requireCode(unit: Unit, found: ResolvedFile | { kind: 'external'; specifier: string }): string {
  const { compilation } = unit;
  const specifier = found.kind === 'file' ? pathTo(found.path, compilation) : found.specifier;
  if (!unit.isEsm) return `require(${quote(specifier)})`;
  if (compilation.target.kind !== 'bundler') {
    const callee = isPlainlyLoaded(unit, found)
      ? unit.constant('load', () => PLAIN_REQUIRE)
      : `${unit.loader()}.require`;
    return `${callee}(${quote(specifier)})`;
  }
  const convert = found.kind === 'file' && isSource(found.path) ? 'requiredValue' : 'requiredPackage';
  return `${unit.runtime('receive', convert)}(${hoist(unit, specifier)})`;
}

/** The code of what needs no loader and is no module: a part of the runtime, or data. */
export function valueCode(unit: Unit, found: Resolution): string | undefined {
  if (found.kind === 'builtIn') return builtInCode(unit, found.name);
  if (found.kind === 'std') return stdImportCode(unit, found.module);
  return found.kind === 'file' ? dataCode(unit, found) : undefined;
}

/** How `imp` or `inc` loads what a specifier was found to mean. */
export function loadOf(unit: Unit, found: Resolution, options?: Expression): LoadCall {
  const received = (value: string, filename?: string): LoadCall => ({
    callee: unit.runtime('receive', 'receive'),
    args: [unit.record(), `() => (${value})`, filename === undefined ? 'null' : quote(filename)],
  });
  const value =
    typeIn(options) === null && found.kind === 'file' && isBeside(unit, found) ? undefined : valueCode(unit, found);
  if (value !== undefined || (found.kind !== 'file' && found.kind !== 'external')) return received(value ?? '');
  if (unit.compilation.target.kind === 'bundler') {
    return received(requireCode(unit, found), found.kind === 'file' ? unit.bundledName(found.path) : found.specifier);
  }
  const specifier = quote(found.kind === 'file' ? pathTo(found.path, unit.compilation) : found.specifier);
  const isCode = found.kind === 'file' ? found.type === 'code' : namesPackageItself(found.specifier);
  if (isCode && lacksOption(options, 'async') && typeIn(options) !== null && isPlainlyLoaded(unit, found))
    return { callee: unit.runtime('imp', 'impFile'), args: [unit.record(), specifier] };
  unit.loaderParts.yaml ||= typeIn(options) === null || (found.kind === 'file' && found.type === 'yaml');
  return { callee: `${unit.loader()}.${found.kind === 'file' ? 'imp' : 'inc'}`, args: [specifier] };
}

/** A path inside a package may be that of data. */
const namesPackageItself = (specifier: string): boolean =>
  specifier.startsWith('node:') || (!/^[#./]/.test(specifier) && splitPackageName(specifier)[1] === '.');

export function rewriteLoads(unit: Unit): void {
  for (const verb of ['imp', 'inc'] as const) {
    for (const chain of unit.facts.usesOf(verb)) {
      const load = chain && unit.facts.loads.get(chain);
      if (chain && load?.found) rewriteImp(unit, chain, load, load.found);
      else prepareForComputed(unit, verb, chain);
    }
  }
}

function rewriteImp(unit: Unit, chain: Chain, load: Load, found: Resolution): void {
  const { facts } = unit;
  const [name, ...options] = argumentsOf(chain) ?? [];
  const isStatement = chain.links.length === 1 && unit.program.body.body.includes(chain);
  if (found.kind === 'std' && isStatement) return become(chain, code('void 0', chain));
  // `inc 'hits'` may well mean a function that a namespace or the context has.
  const isName = load.how === 'inc' && found.kind === 'external' && found.specifier === literalOf(name);
  if (isName && unit.compilation.target.kind !== 'bundler' && (facts.uses('using') || mayBeInContext(unit, 'inc')))
    return defineVerb(unit, 'inc');
  const span = { start: chain.start, end: chain.links[0].end };
  if (found.kind === 'file' && lacksOption(load.options, 'async') && canAwait(load) && mustAwait(facts, found)) {
    const later = { callee: `${unit.loader()}.impLater`, args: [quote(pathTo(found.path, unit.compilation))] };
    return replaceStart(chain, 1, parens([unary('await', loadCall(later, options, span), span)], span));
  }
  const isValue = options.every(
    (given) => given.type === 'Object' && given.properties.every((item) => keyOf(item) === 'type'),
  );
  const value = isValue && typeIn(load.options) !== null ? valueCode(unit, found) : undefined;
  replaceStart(chain, 1, value ? code(value, span) : loadCall(loadOf(unit, found, load.options), options, span));
}

/** Gives the loader all that a name worked out at run time could ask for. */
function prepareForComputed(unit: Unit, verb: string, chain: Chain | undefined): void {
  const { compilation, loaderParts } = unit;
  const [name, options] = argumentsOf(chain) ?? [];
  const texts = name?.type === 'Template' ? name.texts : [''];
  const type = typeIn(options);
  loaderParts.yaml ||= typeof type === 'string' ? type === 'yaml' : !/\.(?!ya?ml)\w+$/.test(texts[texts.length - 1]);
  for (const [key, builtIn] of /^[./]/.test(texts[0]) ? [] : BUILT_IN_MODULES) {
    // A server is large and slow to load, so a file gets it only if it has the name in a string.
    if (key === 'serve' && !findNode(unit.program.body, (node) => literalOf(node) === key)) continue;
    loaderParts.builtIns.set(key, `() => ${stdCode(unit, builtIn)}`);
  }
  needOwnApp(compilation);
  defineVerb(unit, verb);
}

function defineVerb(unit: Unit, verb: string): void {
  unit.constant(verb, () => `${unit.loader()}.${verb}`, verb);
  unit.loader();
}
