// `require`, `import()` and `import.meta`.
import { isUtf16 } from '../../runtime/modules/decode.js';
import { SOURCE_ENDING } from '../../runtime/modules/file-types.js';
import { isSource } from '../../source/extensions.js';
import { call, member, string } from '../../tree/builders.js';
import type { Chain, Expression } from '../../tree/nodes.js';
import { stringValue } from '../../tree/strings.js';
import { checkData, embeddedDataCode } from './data-files.js';
import { argumentsOf, become, code, literalOf, membersOf, replaceStart, walk } from './edits.js';
import { libraryCode } from './library.js';
import { builtExtension, needOwnApp, pathTo, urlTo } from './locations.js';
import { resolve } from './resolve.js';
import { summaryOf } from './summary.js';
import type { Unit } from './unit.js';
import { loadOf, requireCode, setSpecifier } from './loads.js';

export function rewriteRequires(unit: Unit): void {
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
  unit.constant('importMeta', () => {
    const url = (path: string): string => `require("node:url").pathToFileURL(${path}).href`;
    const resolver = `resolve(name) {
    if (/^(?:\\.{0,2}\\/|[a-z]+:)/.test(name)) return new globalThis.URL(name, this.url).href;
    return require("node:module").isBuiltin(name) ? "node:" + name : ${url('require.resolve(name)')};
  }`;
    const resolves = unit.program.tokens.some(({ text }) => text === 'resolve');
    return `{ url: ${url('__filename')}, filename: __filename, dirname: __dirname${resolves ? `, ${resolver}` : ''} }`;
  });

/** What a computed specifier is put together from, by `+` or by a call such as `path.join`. */
function piecesOf(name: Expression): Expression[] {
  if (name.type === 'Binary' && name.operator === '+') return [...piecesOf(name.left), ...piecesOf(name.right)];
  const last = name.type === 'Chain' ? name.links.at(-1) : undefined;
  return last?.type === 'Call' ? last.args.flatMap(piecesOf) : [name];
}

function startsAtModule(piece: Expression | undefined): boolean {
  if (piece?.type === 'Block') return startsAtModule(piece.body[0]);
  if (piece?.type === 'Identifier') return piece.name === '__dirname';
  if (piece?.type !== 'Template') return /^\.\.?\//.test(literalOf(piece) ?? '');
  return piece.texts[0] === '' ? startsAtModule(piece.values[0]) : /^\.\.?\//.test(piece.texts[0]);
}

/** A computed specifier that starts at the module and ends in `.coffee` names the built file too. */
function renameEnding({ compilation }: Unit, name: Expression | undefined): void {
  const pieces = name ? piecesOf(name) : [];
  if (!startsAtModule(pieces[0])) return;
  needOwnApp(compilation);
  if (compilation.target.kind === 'loader' || compilation.target.kind === 'bundler') return;
  const rename = (text = ''): string => text.replace(SOURCE_ENDING, builtExtension(compilation));
  const last = pieces[pieces.length - 1];
  if (last.type === 'Template') last.texts.push(rename(last.texts.pop()));
  else if (last.type === 'String') setSpecifier(last, rename(stringValue(last)));
}

function rewriteRequire(unit: Unit, chain: Chain | undefined): void {
  const { compilation } = unit;
  const link = chain?.links[membersOf(chain).join() === 'resolve' ? 1 : 0];
  const [name] = link?.type === 'Call' ? link.args : [];
  const isShimmed = unit.isEsm && unit.hasStd;
  const isBundled = compilation.target.kind === 'bundler';
  if (chain && isShimmed && isBundled && membersOf(chain)[0] === 'main') {
    return replaceStart(chain, 1, code(`${unit.runtime('entry', 'entryModule')}(${unit.record()})`, chain.head));
  }
  if (!chain || name?.type !== 'String') {
    renameEnding(unit, name);
    // A name that is worked out at run time may end in `.coffee`, which only the loader makes sense of.
    const needsLoader = !unit.isEsm && unit.isDialect && !isBundled && name && name.type !== 'Template';
    if (chain && needsLoader) replaceStart(chain, 0, code(`${unit.loader()}.require`, chain.head));
    if (isShimmed && !isBundled) defineRequire(unit, true);
    return;
  }

  const isLoad = link === chain.links[0];
  const found = resolve(unit, 'require', stringValue(name), name);
  if (found.kind === 'value' || found.kind === 'std') {
    return isLoad
      ? replaceStart(chain, 1, code(found.kind === 'std' ? libraryCode(unit) : found.code(), chain))
      : undefined;
  }
  if (found.kind === 'file' && isLoad && unit.hasStd && found.path.endsWith('.json')) {
    const data = { ...found, type: 'json' } as const;
    checkData(unit, data, name);
    if (isUtf16(compilation.files.readFile(data.path)))
      return replaceStart(chain, 1, code(embeddedDataCode(unit, data), chain));
  }
  if (isShimmed && isBundled && isLoad) return replaceStart(chain, 1, code(requireCode(unit, found), chain));
  setSpecifier(name, found.kind === 'file' ? pathTo(found.path, compilation) : found.specifier);
  if (!isShimmed || isBundled) return;
  defineRequire(unit, found.kind === 'file');
}

/** A file that requires only packages needs no runtime for it. */
function defineRequire(unit: Unit, needsLoader: boolean): void {
  if (needsLoader) unit.loader();
  const plain = 'globalThis.process.getBuiltinModule("node:module").createRequire(import.meta.url)';
  unit.constant('require', () => (unit.hasLoader ? `${unit.loader()}.require` : plain), 'require');
}

function rewriteDynamicImport(unit: Unit, chain: Chain): void {
  const [name, ...options] = argumentsOf(chain) ?? [];
  if (name?.type !== 'String') return rewriteComputedImport(unit, chain, name);
  const found = resolve(unit, 'import', stringValue(name), name);
  const later = (value: string): void =>
    replaceStart(chain, 1, call(code(unit.helper('importLater'), chain.head), [code(`() => (${value})`, name)], name));
  if (found.kind === 'external') return setSpecifier(name, found.specifier);
  if (found.kind !== 'file') return later(found.kind === 'std' ? libraryCode(unit) : found.code());
  if (unit.hasStd) checkData(unit, found, name);
  if (unit.hasStd && found.type !== 'code' && options.length === 0) {
    const { callee, args } = loadOf(unit, found);
    return later(`{ default: ${callee}(${args.join(', ')}) }`);
  }
  if (unit.hasStd && !unit.isEsm && isSource(found.path)) return later(requireCode(unit, found));
  const specifier = urlTo(found, unit.compilation);
  if (!summaryOf(found.path, unit).isOpen) return setSpecifier(name, specifier);
  const convert = code(`(namespace) => ${unit.helper('asNamespace')}(namespace["module.exports"])`, name);
  replaceStart(
    chain,
    1,
    call(member(call(chain.head, [string(specifier, name)], name), 'then', name), [convert], name),
  );
}

/** Node's `import()` neither completes a path nor waits for CommonJS output, so one that may name source is the loader's. */
function rewriteComputedImport(unit: Unit, chain: Chain, name: Expression | undefined): void {
  const texts = name?.type === 'Template' && /^\.\.?\//.test(name.texts[0]) ? name.texts : [];
  const ending = texts.at(-1) ?? '?';
  const maybeSource =
    SOURCE_ENDING.test(ending) || (unit.isDialect && !ending.includes('.') && !texts.join().includes('?'));
  renameEnding(unit, name);
  if (!name || texts.length === 0 || !maybeSource || !unit.hasStd || unit.compilation.target.kind === 'bundler') return;
  const load = call(code(`${unit.loader()}.awaitExportsOf`, chain.head), [name], name);
  replaceStart(chain, 1, call(member(load, 'then', name), [code(unit.helper('asNamespace'))], name));
}
