// The `main` that an app's entry exports.
import { resolvePath } from '../../../project/specifiers.js';
import type { Token } from '../../../tokenizer/token.js';
import type { Imports } from '../loading/imports.js';
import type { Unit } from '../unit.js';
import type { Exports } from './exports.js';

/** Whether the file is one of its app's entries, whose exported `main` is called. */
export function isAppEntry({ facts: { app }, compilation }: Unit): boolean {
  const entries = app ? [app.main, ...app.entries.values()] : [];
  return entries.some((entry) => resolvePath(entry, compilation.files) === compilation.path);
}

const isMain = ({ text }: Token): boolean => text === 'main' || text === "'main'" || text === '"main"';

/** The code that reads the `main` of an app's entry once its body is over, if it may export one. */
export function exportedMain(unit: Unit, imports: Imports, exports: Exports): string | undefined {
  const reader = exports.isOpen ? undefined : exports.readers.get('main');
  if (reader !== undefined) return isAppEntry(unit) ? reader : undefined;
  if (imports.passedOn.length > 0) return imports.passedOn.map((namespace) => `${namespace}.main`).join(' ?? ');
  const { program, isEsm, isDialect } = unit.facts;
  const mayExport = isEsm ? exports.isOpen : exports.isOpen || unit.facts.uses('exports') || unit.facts.uses('module');
  const isLikely = mayExport && (isDialect || program.tokens.some(isMain));
  if (!(isLikely || imports.hasExportAll) || !isAppEntry(unit)) return undefined;
  return isEsm ? `${unit.record()}.module.exports?.main` : 'module.exports?.main';
}
