// Packages and JavaScript files, where `import` and `require` do not reach the same things.
import { basename, dirname, join } from 'node:path';
import { readText } from '../../project/read-text.js';
import { resolvePath } from '../../project/specifiers.js';
import { importOnlyPath, splitPackageName } from '../../runtime/modules/package-exports.js';
import type { Resolution } from './resolve.js';
import type { Unit } from './unit.js';

/** The folder of an installed package, sought as Node does. */
export function packageFolder({ compilation }: Unit, name: string): string | undefined {
  for (let folder = dirname(compilation.path); ; folder = dirname(folder)) {
    const path = join(folder, 'node_modules', name);
    if (compilation.files.kindOf(path)) return path;
    if (basename(folder) === '') return undefined;
  }
}

/** What is installed under a bare specifier's package name. */
function installed(unit: Unit, specifier: string): { folder: string; subpath: string; manifest: string } | undefined {
  const [name, subpath] = splitPackageName(specifier);
  const folder = /^(?:\w+:|[./#]|$)/.test(name) ? undefined : packageFolder(unit, name);
  const manifest = folder && readText(unit.compilation.files, join(folder, 'package.json'));
  return folder === undefined ? undefined : { folder, subpath, manifest: manifest ?? '' };
}

const javaScriptAt = ({ compilation }: Unit, path: string | undefined): string =>
  (path && /\.[cm]?js$/.test(path) && readText(compilation.files, path)) || '';

const codeFileOf = (found: Resolution): string | undefined =>
  found.kind === 'file' && found.type === 'code' ? found.path : undefined;

const MODULE_SYNTAX = /^(?:export|import)\b(?! *\()/m;

/** An `await` on a line that is not indented, and that no function's head or comment comes before. */
const TOP_LEVEL_AWAIT = /^(?![\s*])(?:(?!=>|\bfunction\b|\basync\b|\/[/*]).)*\bawait\b/m;

/** Whether CommonJS output must use `import()`, because `require` would refuse what Node's `import` takes. */
export function needsImportCall(unit: Unit, found: Resolution): boolean {
  if (unit.isEsm || unit.compilation.target.kind === 'bundler') return false;
  if (found.kind !== 'external') {
    const text = javaScriptAt(unit, codeFileOf(found));
    return found.kind === 'file' && text !== '' && (found.suffix !== undefined || TOP_LEVEL_AWAIT.test(text));
  }
  if (/^(?:data|file):/.test(found.specifier)) return true;
  const held = installed(unit, found.specifier);
  return held !== undefined && importOnlyPath(held.manifest, held.subpath) !== undefined;
}

/** The file behind a specifier in a package that has one build for every kind of importer. */
function soleBuildOf(unit: Unit, specifier: string): string | undefined {
  const held = installed(unit, specifier);
  if (!held || /"(?:exports|module)"/.test(held.manifest)) return undefined;
  return resolvePath(join(held.folder, held.subpath), unit.compilation.files, ['.js']);
}

/** Node guesses at the names of a CommonJS file from its text, and misses most of those in `module.exports = ...`. */
export function hidesItsNames(unit: Unit, found: Resolution): boolean {
  if (!unit.hasStd || unit.compilation.target.kind === 'bundler') return false;
  const isPackage = found.kind === 'external' && unit.isDialect;
  const text = javaScriptAt(unit, isPackage ? soleBuildOf(unit, found.specifier) : codeFileOf(found));
  return /module\.exports\b/i.test(text) && !MODULE_SYNTAX.test(text);
}
