// An ES import is linked before anything runs, so the importer must know beforehand what kind of module it names.
import { basename, dirname, resolve } from 'node:path';
import { missingExport } from '../../diagnostics/catalog/modules.js';
import { parse } from '../../parser/parse.js';
import { expandFile } from '../../phantom/expand.js';
import { Compilation } from '../../project/compilation.js';
import { openSource } from '../../project/open-source.js';
import { readText } from '../../project/read-text.js';
import { isRelative, resolveRelative, withoutHeaderMarks } from '../../project/specifiers.js';
import { isSource } from '../../source/extensions.js';
import type { Files } from '../../source/files.js';
import type { ImportSpecifier } from '../../tree/nodes.js';
import { stringValue, textValue } from '../../tree/strings.js';
import { RewriteContext } from '../context.js';
import { argumentsOf, awaits, isIdentifierName, literalOf } from './edits.js';
import { isOpen } from './openness.js';
import { survey } from './survey.js';
import type { Unit } from './unit.js';
import { waitCalls } from './wait.js';

export interface Summary {
  /** Whether its exports are known only at run time. */
  isOpen: boolean;
  /** Whether its own top level awaits. */
  awaits: boolean;
  /** Whether it may load the importer while it is running, a cycle that Node refuses to link. */
  loadsImporter: boolean;
}

const ORDINARY: Summary = { isOpen: false, awaits: false, loadsImporter: false };

/** A module that exports and has none of this is ordinary, and need not be parsed. */
const TELLTALE =
  /\b(?:exports|module|std|rew|imp|inc|require|a?wait)\b|export *\*|#(?:include|declare|alias)|\bpub\b(?! +(?:[\w$]+ *:?=|class |function ))/;

/** `seen` holds the modules that are passing this one on with `export *`. */
export function summaryOf(path: string, importer: Unit, seen = new Set<string>()): Summary {
  const { options, host, files } = importer.compilation;
  const text = importer.isEsm && importer.hasStd && isSource(path) ? readText(files, path) : undefined;
  if (text === undefined || (/^(?:export|pub) /m.test(text) && !TELLTALE.test(text))) return ORDINARY;

  // The file's faults are reported when it is compiled itself.
  const compilation = Object.assign(new Compilation({ ...options, format: 'esm', filename: path }, host), { files });
  const file = openSource(compilation, path, text);
  const program = file && parse(expandFile(file, compilation), compilation);
  if (!program || compilation.reporter.errorCount > 0) return ORDINARY;
  const unit = survey(new RewriteContext(program, compilation, importer.context.generate));
  const waits = waitCalls(unit).some(
    (chain) => chain.head.type === 'Identifier' && unit.scopes.places.get(chain.head)?.home === unit.scopes.top,
  );
  return {
    isOpen: isOpen(unit) || passesOnOpenModule(unit, seen),
    awaits: waits || (program.features.has('Await') && awaits(program.body)),
    loadsImporter: mayLoad(unit, importer.compilation.path),
  };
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

/**
 * Node refuses to link an import of a name that the module lacks, where CommonJS gives undefined. This finds the names
 * that its text never mentions, and gives whether there may be any.
 */
export function warnOfMissingExports(unit: Unit, path: string, specifiers: ImportSpecifier[]): boolean {
  const { files, reporter } = unit.compilation;
  const text = unit.hasStd && isSource(path) ? readText(files, path) : undefined;
  if (text === undefined || /\bexport\s*\*|#(?:include|declare|alias)/.test(text)) return false;
  const words = new Set(text.match(/[\w$]+/g));
  const missing = specifiers.filter(({ imported }) => isIdentifierName(imported) && !words.has(imported));
  for (const specifier of missing) reporter.report(missingExport(basename(path), specifier.imported), specifier);
  // A compile-time macro is mentioned, but leaves nothing in the output.
  return missing.length > 0 || /::macro\s*,\s*['"]compile['"]/.test(text);
}

function fileNamedBy(written: string, from: string, files: Files): string | undefined {
  const specifier = withoutHeaderMarks(written, () => false);
  return isRelative(specifier) ? resolveRelative(specifier, from, files) : undefined;
}

/** Whether what a module loads at run time may lead to a file. Past the first step, any relative path in quotes counts. */
function mayLoad(unit: Unit, wanted: string): boolean {
  const { path: own, files } = unit.compilation;
  const reached = new Set<string | undefined>();
  for (const chain of ['imp', 'inc', 'require'].flatMap((verb) => unit.usesOf(verb))) {
    const name = argumentsOf(chain)?.[0];
    const start = name?.type === 'Template' ? textValue(name.texts[0]) : '';
    if (isRelative(start) && wanted.startsWith(resolve(dirname(own), start))) return true;
    reached.add(fileNamedBy(literalOf(name) ?? '', own, files));
  }
  for (const path of reached) {
    if (path === wanted) return true;
    if (path === undefined || path === own || !isSource(path)) continue;
    for (const [, specifier] of readText(files, path)?.matchAll(/['"](#?\.\.?\/[^'"\n]*)['"]/g) ?? []) {
      reached.add(fileNamedBy(specifier, path, files));
    }
  }
  return false;
}
