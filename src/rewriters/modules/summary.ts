// An ES import is linked before anything runs, so the importer must know beforehand what kind of module it names.
import { basename, dirname, resolve } from 'node:path';
import { missingExport } from '../../diagnostics/catalog/modules.js';
import { askGraph } from '../../project/load-graph.js';
import { fileNamedBy, isRelative } from '../../project/specifiers.js';
import type { Token } from '../../tokenizer/token.js';
import type { ImportSpecifier } from '../../tree/nodes.js';
import { stringValue, textValue } from '../../tree/strings.js';
import { argumentsOf, literalOf, walk } from './edits.js';
import { exportsSite, keywordSite, pubSite } from './export-sites.js';
import { neighbourAt } from './neighbours.js';
import { isOpen } from './openness.js';
import type { Unit } from './unit.js';

export interface Summary {
  /** Whether its exports are known only at run time. */
  isOpen: boolean;
  /** Whether it may load the importer while it is running, a cycle that Node refuses to link. */
  loadsImporter: boolean;
}

const ORDINARY: Summary = { isOpen: false, loadsImporter: false };

/** A module that exports and has none of this is ordinary, and need not be parsed. */
const TELLTALE =
  /\b(?:exports|module|std|rew)\b|\b(?:imp|inc|require)\b(?![ (]*['"][\w@])|export *\*|#(?:include|declare|alias)|\bpub\b(?! +(?:[\w$]+ *:?=|class |function ))/;

/** A line that is only a comment. One with a quote or a brace might end a string, or be code inside one. */
const PROSE = /^[ \t]*# [^\n'"{]*$/gm;

/** `seen` holds the modules that are passing this one on with `export *`. */
export function summaryOf(path: string, importer: Unit, seen = new Set<string>()): Summary {
  const neighbour = importer.isEsm ? neighbourAt(path, importer) : undefined;
  if (!neighbour) return ORDINARY;
  const code = neighbour.text.replace(PROSE, '');
  if (/^(?:export|pub) /m.test(code) && !TELLTALE.test(code)) return ORDINARY;
  const { unit } = neighbour;
  if (!unit) return ORDINARY;
  const loadsImporter = importer.compilation.target.kind !== 'bundler' && mayLoad(unit, importer);
  return { isOpen: isOpen(unit) || passesOnOpenModule(unit, seen), loadsImporter };
}

/** A real `export *` would miss the names that an open module gains as it runs, so a module with one is open too. */
export function passesOnOpenModule(unit: Unit, seen = new Set<string>()): boolean {
  const { program, compilation } = unit;
  if (!unit.isEsm || !program.features.has('ExportList') || seen.has(compilation.path)) return false;
  seen.add(compilation.path);
  return program.body.body.some((statement) => {
    if (statement.type !== 'ExportList' || statement.specifiers || !statement.source) return false;
    const path = fileNamedBy(stringValue(statement.source), compilation.path, compilation.files);
    return path !== undefined && summaryOf(path, unit, seen).isOpen;
  });
}

/** The names in an export list, or the one name behind `export` or `pub`, which spares most files a parse. */
const PLAIN_EXPORT = /^(?:export +\{([^}]*)\}|(?:export|pub) +(?:(?:async|function|fn|class|const|let) +)*([\w$]+))/gm;

const embedsExport = ({ text }: Token): boolean => text.startsWith('`') && /\bexport\b/.test(text);

function plainExportsIn(text: string): Set<string> {
  const lists = [...text.matchAll(PLAIN_EXPORT)].map(([, list, name]) => name ?? list.replace(/[\w$]+ +as /g, ''));
  return new Set(lists.join().match(/[\w$]+/g));
}

function exportsOf(unit: Unit): Set<string> {
  const sites = [...unit.usesOf('pub').map(pubSite), ...unit.usesOf('exports').map(exportsSite)];
  const names = new Set<string>();
  walk(unit.program.body, (node) => {
    sites.push(keywordSite(node));
    if (node.type === 'ExportList') for (const { exported } of node.specifiers ?? []) names.add(exported);
  });
  for (const { value, variables } of sites.filter((site) => site !== undefined)) {
    if (value) names.add(value.name);
    for (const { local, exported } of variables) names.add(exported ?? local.name);
  }
  return names;
}

/**
 * Node refuses to link an import of a name that the module lacks, where CommonJS gives undefined. This reports such
 * names, and gives whether there may be any.
 */
export function warnOfMissingExports(unit: Unit, path: string, specifiers: ImportSpecifier[]): boolean {
  const neighbour = neighbourAt(path, unit);
  if (!neighbour) return false;
  const plain = plainExportsIn(neighbour.text);
  const unseen = specifiers.filter(({ imported }) => imported !== '*' && !plain.has(imported));
  // What JavaScript in backticks exports cannot be seen.
  if (unseen.length > 0 && neighbour.unit?.program.tokens.some(embedsExport)) return false;
  const passesOn = /\bexport\s*\*\s*from\b/.test(neighbour.text);
  const names = unseen.length > 0 && neighbour.unit && exportsOf(neighbour.unit);
  const missing = unseen.filter(
    ({ imported }) => names && !names.has(imported) && (!passesOn || imported === 'default'),
  );
  for (const specifier of missing) {
    unit.compilation.reporter.report(missingExport(basename(path), specifier.imported), specifier);
  }
  // A compile-time macro is exported, but leaves nothing in the output.
  return missing.length > 0 || /::macro\s*,\s*['"]compile['"]/.test(neighbour.text);
}

/** Whether what a module loads at run time may lead to the importer. */
function mayLoad(unit: Unit, importer: Unit): boolean {
  const { path: own, files } = unit.compilation;
  const wanted = importer.compilation.path;
  const loaded: (string | undefined)[] = [];
  for (const chain of ['imp', 'inc', 'require'].flatMap((verb) => unit.usesOf(verb))) {
    const name = argumentsOf(chain)?.[0];
    const start = name?.type === 'Template' ? textValue(name.texts[0]) : '';
    if (isRelative(start) && wanted.startsWith(resolve(dirname(own), start))) return true;
    loaded.push(fileNamedBy(literalOf(name) ?? '', own, files));
  }
  return loaded.some((path) => path !== undefined && askGraph(files, ['cycle', path, wanted]).length > 0);
}
