// What a file may ask about the modules that it loads.
import { Compilation } from '../project/compilation.js';
import { ModuleGraph, type Answers } from '../project/module-graph.js';
import { isJavaScript, type Exports, type Summary } from '../project/summary.js';
import { isSource } from '../source/extensions.js';
import { Files } from '../source/files.js';
import type { GraphQuestion } from '../source/host.js';
import type { ImportSpecifier } from '../tree/nodes.js';
import { Facts } from './facts.js';
import type { Load } from './loads.js';
import { isImportOnly, soleBuildOf } from './packages.js';
import type { Resolution } from './resolve.js';
import { isSummarized, summarize } from './summary.js';

type Asker = Pick<Facts, 'compilation'>;

const ownGraphs = new WeakMap<Files, ModuleGraph>();

/** Where the host keeps no graph, the compilation reads the other modules itself, and depends on them all. */
function ownGraphOf({ options, host, files }: Compilation): ModuleGraph {
  const summaries = new Map<string, Summary | null>();
  const graph =
    ownGraphs.get(files) ??
    new ModuleGraph((filename, format) => {
      if (!summaries.has(filename))
        summaries.set(filename, summarize(new Compilation({ ...options, filename, format }, host, files)));
      return summaries.get(filename) ?? null;
    });
  ownGraphs.set(files, graph);
  return graph;
}

function ask<Kind extends keyof Answers>({ compilation }: Asker, kind: Kind, path: string): Answers[Kind] {
  const { host, files, format } = compilation;
  const question: GraphQuestion = [kind, format, path, kind === 'exports' ? path : compilation.path];
  return (host.graph ? files.ask(host.graph, question) : ownGraphOf(compilation).answer(question)) as Answers[Kind];
}

/** The path of a code file that has a summary. */
export const codePathOf = (found: Resolution | undefined): string | undefined =>
  found?.kind === 'file' && found.type === 'code' && isSummarized(found.path) ? found.path : undefined;

export const exportsOf = (facts: Asker, path: string | undefined): Exports | null =>
  path !== undefined && isSummarized(path) ? ask(facts, 'exports', path) : null;

export const waitingFor = (facts: Facts, path: string | undefined): Answers['waiting'] =>
  path === undefined ? 'no' : ask(facts, 'waiting', path);

export const callsBack = (facts: Facts, path: string): boolean => ask(facts, 'callsBack', path);

export const leadsBack = (facts: Facts, path: string): boolean => ask(facts, 'leadsBack', path);

/** Whether a module with exports may be loaded again by one that it loads. Packages are taken not to do that. */
export function mayBeInCycle(facts: Facts): boolean {
  const { features } = facts.program;
  if (!features.has('ExportDeclaration') && !features.has('ExportList') && !features.has('ExportDefault')) return false;
  return [...facts.loads.values()].some(({ found }) => {
    const path = codePathOf(found);
    return path === undefined ? found === undefined : leadsBack(facts, path);
  });
}

/** Whether a load has to await, where it stands in a place that can. */
export const mustAwait = (facts: Facts, found: Resolution): boolean =>
  facts.hasStd && facts.compilation.target.kind !== 'bundler' && waitingFor(facts, codePathOf(found)) === 'yes';

/** Whether a module is open because it passes on one that is. */
export function passesOnOpenModule(facts: Facts): boolean {
  if (!facts.isEsm || !facts.hasStd || !facts.program.features.has('ExportList')) return false;
  return [...facts.loads.values()].some(
    ({ node, found }) => node.type === 'ExportList' && !node.specifiers && exportsOf(facts, codePathOf(found))?.isOpen,
  );
}

/** Whether its specifier alone keeps CommonJS output from turning an `import` into a `require`. */
export function isRefusedByRequire({ found }: Load, facts: Facts): boolean {
  if (facts.isEsm || facts.compilation.target.kind === 'bundler') return false;
  if (found?.kind === 'external') return isImportOnly(facts, found.specifier);
  return found?.kind === 'file' && isJavaScript(found.path) && found.suffix !== undefined;
}

/** Whether CommonJS output must use `import()`, for that reason or because JavaScript awaits. */
export function needsImportCall(load: Load, facts: Facts): boolean {
  if (facts.isEsm || facts.compilation.target.kind === 'bundler') return false;
  const path = codePathOf(load.found);
  return (
    isRefusedByRequire(load, facts) || (path !== undefined && isJavaScript(path) && waitingFor(facts, path) !== 'no')
  );
}

/** Node guesses at the names of a CommonJS file from its text, and misses most of those in `module.exports = ...`. */
export function hidesItsNames(facts: Facts, found: Resolution): boolean {
  if (!facts.hasStd || facts.compilation.target.kind === 'bundler') return false;
  const path = found.kind === 'external' && facts.isDialect ? soleBuildOf(facts, found.specifier) : codePathOf(found);
  return path !== undefined && isJavaScript(path) && exportsOf(facts, path)?.usesModuleExports === true;
}

/** The specifiers that name nothing in a source module's output. Node refuses to link those, where CommonJS gives undefined. */
export function absentFrom(facts: Facts, { node, found }: Load): { specifier: ImportSpecifier; isErased: boolean }[] {
  const path = codePathOf(found);
  if (!facts.isEsm || !facts.hasStd || node.type === 'Chain' || !node.specifiers || !path || !isSource(path)) return [];
  const exports = exportsOf(facts, path);
  if (!exports || exports.isOpen) return [];
  const { names, passesOn, erased } = exports;
  return node.specifiers
    .map((item): ImportSpecifier =>
      item.type === 'ImportSpecifier' ? item : { ...item, type: 'ImportSpecifier', imported: item.local.name },
    )
    .filter(({ imported }) => imported !== 'default' || facts.edition !== 'rust')
    .filter(({ imported }) => imported !== '*' && !names.includes(imported))
    .filter(({ imported }) => !passesOn || imported === 'default' || erased.includes(imported))
    .map((specifier) => ({ specifier, isErased: erased.includes(specifier.imported) }));
}
