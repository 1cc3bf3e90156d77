// Makes a module's summary from its parse: ours for source, and acorn's for JavaScript.
import { dirname, relative, resolve as resolvePathFrom } from 'node:path';
import { isStackOverflow, Overflow } from '../diagnostics/overflow.js';
import { parse } from '../parser/parse.js';
import { expandFile } from '../phantom/expand.js';
import { Compilation } from '../project/compilation.js';
import { openSource } from '../project/open-source.js';
import { isRelative } from '../project/specifiers.js';
import { isJavaScript, type LoadSummary, type Summary } from '../project/summary.js';
import { decode } from '../runtime/modules/decode.js';
import { textValue } from '../source/escapes.js';
import { isSource } from '../source/extensions.js';
import type { Node } from '../tree/nodes.js';
import { namesBoundBy } from '../tree/patterns.js';
import { argumentsOf, coreOf } from '../tree/queries.js';
import { usesGlobalsFolder } from './definitions.js';
import { hasModuleSyntax } from './dialect.js';
import { Facts } from './facts.js';
import { outlineOf, type Outline } from './javascript.js';
import { lacksOption, type Load } from './loads.js';
import { marksCompileTime } from './markers.js';
import { isRefusedByRequire } from './neighbours.js';
import { exportedNames } from './openness.js';
import { sourceBehind } from './resolve.js';

/** Null if the file is missing or has errors. What was read is noted in `compilation.files`. */
export function summarize(compilation: Compilation): Summary | null {
  const { path, files } = compilation;
  const content = files.readFile(path);
  if (content === undefined) return null;
  if (isJavaScript(path)) return ofJavaScript(outlineOf(decode(content).text), compilation);
  try {
    const file = openSource(compilation, path, content);
    const program = file && parse(expandFile(file, compilation), compilation);
    return program && !program.isRepaired ? ofSource(new Facts(program, compilation)) : null;
  } catch (error) {
    if (error instanceof Overflow || isStackOverflow(error)) return null;
    throw error;
  }
}

function ofJavaScript(outline: Outline, { path, files, format }: Compilation): Summary {
  const { exported, imported, awaits, hasModuleSyntax, usesModuleExports } = outline;
  const loads = imported.filter(isRelative).flatMap((specifier): LoadSummary[] => {
    const target = resolvePathFrom(dirname(path), specifier);
    // JavaScript can wait for built source only if that is an ES module.
    const found = files.kindOf(target) === 'file' ? target : format === 'esm' && sourceBehind(specifier, path, files);
    return found && isSummarized(found)
      ? [{ path: relative(dirname(path), found), kind: 'imported', isAwaited: true }]
      : [];
  });
  const exports = {
    names: exported,
    isOpen: false,
    passesOn: exported.includes('*'),
    erased: [],
    mayHaveMacros: false,
  };
  return {
    exports: { ...exports, isEsModule: hasModuleSyntax, usesModuleExports: usesModuleExports && !hasModuleSyntax },
    awaits,
    loads,
    loadsUnknown: false,
  };
}

export const isSummarized = (path: string): boolean => isSource(path) || isJavaScript(path);

function ofSource(facts: Facts): Summary {
  const { program, isOpen, isEsm } = facts;
  const loads = [...facts.loads.values()].filter(({ how }) => how !== 'locate');
  const all = exportedNames(facts);
  const types = [...(program.types?.exported ?? [])].filter((name) => !all.includes(name));
  const erased = [...types, ...compileTimeExports(facts)];
  const names = all.filter((name) => name !== '*' && !erased.includes(name));
  const takesVerb = ['imp', 'inc'].some((verb) => facts.usesOf(verb).some((chain) => !argumentsOf(chain)));
  return {
    exports: {
      names,
      isOpen,
      passesOn: all.includes('*') || loads.some(isExportAll),
      erased,
      mayHaveMacros: program.body.body.some(marksCompileTime) || passesOnNames(facts),
      isEsModule: !isOpen && (isEsm || hasModuleSyntax(program) || names.length > 0),
      usesModuleExports: false,
      packageName: facts.packages.at(-1)?.[1],
    },
    awaits:
      facts.awaits || loads.some((load) => load.how === 'import' && !load.owner && isRefusedByRequire(load, facts)),
    loads: loads.flatMap((load) => summarizeLoad(load, facts)),
    loadsUnknown: takesVerb || loads.some(({ found }) => !found) || usesGlobalsFolder(facts),
  };
}

const isExportAll = ({ node }: Load): boolean => node.type === 'ExportList' && !node.specifiers;

function passesOnNames({ program, exportSites, scopes }: Facts): boolean {
  const isImported = (node: Node): boolean =>
    node.type === 'Identifier' && (scopes.bindingOf(node)?.kind === 'import' || program.names.has('imp'));
  return (
    program.body.body.some((node) => node.type === 'ExportList' && node.source) ||
    exportSites.some(({ value, variables, statement }) =>
      value ? isImported(value.expression) : !statement && variables.some(({ local }) => isImported(local)),
    )
  );
}

function compileTimeExports({ program, exportSites }: Facts): string[] {
  const macros = program.body.body.filter(marksCompileTime).flatMap((statement) => namesBoundBy(coreOf(statement)));
  const isMacro = (node: Node): boolean => node.type === 'Identifier' && macros.some(({ name }) => name === node.name);
  return exportSites.flatMap(({ value, variables }) => [
    ...(value && isMacro(value.expression) ? [value.name] : []),
    ...variables.filter(({ local }) => isMacro(local)).map(({ local, exported }) => exported ?? local.name),
  ]);
}

function summarizeLoad(load: Load, { compilation, isEsm }: Facts): LoadSummary[] {
  const { how, name, found, owner, options } = load;
  const start = name?.type === 'Template' ? textValue(name.texts[0]) : '';
  const isCalled = how !== 'import' && how !== 'later';
  if (isCalled && isRelative(start)) return [{ path: start, kind: 'prefix', isAwaited: false }];
  if (found?.kind !== 'file' || found.type !== 'code' || !isSummarized(found.path)) return [];
  const kind = isCalled ? 'called' : isEsm && isExportAll(load) ? 'passed' : 'imported';
  const isAwaited = !owner && (how === 'import' || ((how === 'imp' || how === 'inc') && lacksOption(options, 'async')));
  return [{ path: relative(dirname(compilation.path), found.path), kind, isAwaited }];
}
