// An ES import is linked before anything runs, so the importer must know beforehand what kind of module it names.
import { basename, dirname, resolve } from 'node:path';
import { missingExport } from '../../diagnostics/catalog/modules.js';
import { parse } from '../../parser/parse.js';
import { expandFile } from '../../phantom/expand.js';
import { Compilation } from '../../project/compilation.js';
import { openSource } from '../../project/open-source.js';
import { readText } from '../../project/read-text.js';
import { isRelative, resolveRelative } from '../../project/specifiers.js';
import { isSource } from '../../source/extensions.js';
import type { ImportSpecifier } from '../../tree/nodes.js';
import { textValue } from '../../tree/strings.js';
import { RewriteContext } from '../context.js';
import { argumentsOf, awaits, literalOf } from './edits.js';
import { isOpen } from './openness.js';
import { survey } from './survey.js';
import type { Unit } from './unit.js';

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
  /\b(?:exports|module|std|rew|imp|inc|require|a?wait)\b|#(?:include|declare|alias)|\bpub\b(?! +(?:[\w$]+ *:?=|class |function ))/;

export function summaryOf(path: string, importer: Unit): Summary {
  const { options, host, files } = importer.compilation;
  const text = importer.isEsm && importer.hasStd && isSource(path) ? readText(files, path) : undefined;
  if (text === undefined || (/^(?:export|pub) /m.test(text) && !TELLTALE.test(text))) return ORDINARY;

  // The file's faults are reported when it is compiled itself.
  const compilation = Object.assign(new Compilation({ ...options, format: 'esm', filename: path }, host), { files });
  const file = openSource(compilation, path, text);
  const program = file && parse(expandFile(file, compilation), compilation);
  if (!program || compilation.reporter.errorCount > 0) return ORDINARY;
  const unit = survey(new RewriteContext(program, compilation, importer.context.generate));
  const waits = unit.scopes
    .usesOf('wait')
    .some((chain) => chain?.head.type === 'Identifier' && unit.scopes.places.get(chain.head)?.home === unit.scopes.top);
  return {
    isOpen: isOpen(unit),
    awaits: waits || (program.features.has('Await') && awaits(program.body)),
    loadsImporter: mayLoad(unit, importer.compilation.path),
  };
}

/** Node refuses to link an import of a name that the module lacks. This finds those that its text never mentions. */
export function warnOfMissingExports(unit: Unit, path: string, specifiers: ImportSpecifier[]): void {
  const { files, reporter } = unit.compilation;
  const text = unit.hasStd && isSource(path) ? readText(files, path) : undefined;
  if (text === undefined || /\bexport\s*\*|#(?:include|declare|alias)/.test(text)) return;
  for (const specifier of specifiers) {
    const { imported } = specifier;
    if (imported !== '*' && !text.includes(imported))
      reporter.report(missingExport(basename(path), imported), specifier);
  }
}

function mayLoad({ scopes, compilation }: Unit, wanted: string): boolean {
  return ['imp', 'inc', 'require']
    .flatMap((verb) => scopes.usesOf(verb))
    .some((chain) => {
      const name = argumentsOf(chain)?.[0];
      const start = (name?.type === 'Template' ? textValue(name.texts[0]) : literalOf(name))?.replace(/^#|!$/g, '');
      if (start === undefined || !isRelative(start)) return false;
      return name?.type === 'Template'
        ? wanted.startsWith(resolve(dirname(compilation.path), start))
        : resolveRelative(start, compilation.path, compilation.files) === wanted;
    });
}
