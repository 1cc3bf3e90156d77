// `require`, `import()` and `import.meta`.
import { DIALECT_NAMES } from '../../../analysis/dialect.js';
import type { Load } from '../../../analysis/loads.js';
import { codePathOf, exportsOf } from '../../../analysis/neighbours.js';
import { endingOf, originOf } from '../../../analysis/origins.js';
import { builtExtension } from '../../../project/output-paths.js';
import { isRelative } from '../../../project/specifiers.js';
import { isUtf16 } from '../../../runtime/modules/decode.js';
import { SOURCE_ENDING } from '../../../runtime/modules/file-types.js';
import { isSource } from '../../../source/extensions.js';
import { call, member, string } from '../../../tree/builders.js';
import type { Chain, Expression } from '../../../tree/nodes.js';
import { literalOf, membersOf, walk } from '../../../tree/queries.js';
import { stringValue } from '../../../tree/strings.js';
import { become, code, replaceStart } from '../../edits.js';
import type { Unit } from '../unit.js';
import { dataCode } from './data-files.js';
import {
  isPlainlyLoaded,
  loadOf,
  PLAIN_REQUIRE,
  requireCode,
  setSpecifier,
  valueCode,
  type LoadCall,
} from './loads.js';
import { needOwnApp, urlTo } from './locations.js';
import { requiredPath } from './required-path.js';
import { builtNameCode, renameAtRunTime, SOURCE_IN_URL } from './urls.js';

export function rewriteRequires(unit: Unit): void {
  const { facts, program } = unit;
  for (const chain of facts.scopes.usesOf('require')) rewriteRequire(unit, chain);
  if (!program.features.has('Meta')) return;
  walk(program.body, (node) => {
    if (node.type === 'Meta' && node.name === 'import.meta' && !unit.isEsm) become(node, code(importMeta(unit), node));
  });
  for (const load of facts.loads.values())
    if (load.how === 'later') rewriteDynamicImport(unit, load.node as Chain, load);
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
  const { compilation, facts } = unit;
  const { how, name, found } = (chain && facts.loads.get(chain)) ?? {};
  const isShimmed = unit.isEsm && unit.hasStd;
  const isBundled = compilation.target.kind === 'bundler';
  if (chain && isShimmed && isBundled && membersOf(chain)[0] === 'main') {
    return replaceStart(chain, 1, code(`${unit.runtime('entry', 'entryModule')}(${unit.record()})`, chain.head));
  }
  if (!chain || name?.type !== 'String' || !found) {
    renameEnding(unit, name);
    if (isShimmed && !isBundled) defineRequire(unit, true);
    else if (chain && name && name.type !== 'Template' && !isBundled && unit.hasStd)
      rewriteComputedRequire(unit, chain, name);
    return;
  }

  const isLoad = how === 'require';
  if (found.kind === 'builtIn' || found.kind === 'std')
    return isLoad ? replaceStart(chain, 1, code(valueCode(unit, found) ?? '', chain)) : undefined;
  const isJson = found.kind === 'file' && isLoad && unit.hasStd && found.path.endsWith('.json');
  if (isJson && isUtf16(compilation.files.readFile(found.path)))
    return replaceStart(chain, 1, code(dataCode(unit, { ...found, type: 'json' }) ?? '', chain));
  if (isShimmed && isBundled && isLoad) return replaceStart(chain, 1, code(requireCode(unit, found), chain));
  setSpecifier(name, requiredPath(stringValue(name), found, compilation));
  if (isShimmed && !isBundled) defineRequire(unit, found.kind === 'file' && !isPlainlyLoaded(unit, found));
}

/** In CommonJS, a name that is worked out at run time may end in `.coffee`. */
function rewriteComputedRequire(unit: Unit, chain: Chain, name: Expression): void {
  const { facts } = unit;
  if (facts.freeWatchedNames.some((word) => DIALECT_NAMES.has(word)))
    return replaceStart(chain, 0, code(`${unit.loader()}.require`, chain.head));
  const ending = name.type === 'Identifier' || facts.isDialect ? endingOf(name, facts) : '.js';
  if (ending === undefined ? facts.isDialect : SOURCE_ENDING.test(ending)) renameAtRunTime(unit, name);
}

function defineRequire(unit: Unit, needsLoader: boolean): void {
  if (needsLoader) unit.loader();
  unit.constant('require', () => (unit.hasLoader ? `${unit.loader()}.require` : PLAIN_REQUIRE), 'require');
}

function rewriteDynamicImport(unit: Unit, chain: Chain, { name, options, found }: Load): void {
  if (name?.type !== 'String' || !found) return name && rewriteComputedImport(unit, chain, name);
  const later = (value: string): void =>
    replaceStart(chain, 1, call(code(unit.helper('importLater'), chain.head), [code(`() => (${value})`, name)], name));
  if (found.kind === 'external') return setSpecifier(name, found.specifier);
  if (found.kind !== 'file') return later(valueCode(unit, found) ?? '');
  if (unit.hasStd && found.type !== 'code' && !options) {
    const loaded = ({ callee, args }: LoadCall): string => `${callee}(${args.join(', ')})`;
    return later(`{ default: ${dataCode(unit, found) ?? loaded(loadOf(unit, found))} }`);
  }
  if (unit.hasStd && !unit.isEsm && isSource(found.path)) return later(requireCode(unit, found));
  const specifier = urlTo(found, unit.compilation);
  if (!unit.isEsm || !unit.hasStd || !exportsOf(unit.facts, codePathOf(found))?.isOpen)
    return setSpecifier(name, specifier);
  const convert = code(`(namespace) => ${unit.helper('asNamespace')}(namespace["module.exports"])`, name);
  replaceStart(
    chain,
    1,
    call(member(call(chain.head, [string(specifier, name)], name), 'then', name), [convert], name),
  );
}

/** Node's `import()` neither completes a path, nor knows the name of a built file, nor waits for CommonJS output. */
function rewriteComputedImport(unit: Unit, chain: Chain, name: Expression): void {
  const { facts, compilation } = unit;
  if (!unit.hasStd || compilation.target.kind === 'bundler') return renameEnding(unit, name);
  const origin = originOf(name, facts);
  const texts = origin.type === 'Template' ? origin.texts : [literalOf(origin) ?? ''];
  const isIncomplete = isRelative(texts[0]) && !/\.\w+$|\?/.test(texts.join('\0').replace(/\0$/, '/'));
  if (facts.isDialect && isIncomplete) {
    needOwnApp(compilation);
    const load = call(code(`${unit.loader()}.awaitExportsOf`, chain.head), [name], name);
    return replaceStart(chain, 1, call(member(load, 'then', name), [code(unit.helper('asNamespace'))], name));
  }
  const ending = endingOf(name, facts);
  if (ending !== undefined && !SOURCE_ENDING.test(ending)) return;
  needOwnApp(compilation);
  chain.head = code(importBuilt(unit), chain.head);
}

const importBuilt = (unit: Unit): string =>
  unit.constant('importBuilt', () => {
    const convert = unit.helper('asNamespace');
    const result = unit.isEsm
      ? `"module.exports" in namespace && isSource ? ${convert}(namespace["module.exports"]) : namespace`
      : `namespace.default?.[${unit.helper('READY')}]?.then(${convert})
    ?? (isSource || (/^(?:[./]|file:)/.test(name) && namespace.default?.__esModule) ? ${convert}(namespace.default) : namespace)`;
    return `async (name, options) => {
  const isSource = ${SOURCE_IN_URL}.test(name);
  const namespace = await import(${builtNameCode(unit, 'name')}, options);
  return ${result};
}`;
  });
