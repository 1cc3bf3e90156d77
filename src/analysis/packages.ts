// Installed packages, where `import` and `require` do not reach the same things.
import { basename, dirname, join } from 'node:path';
import { manifestFrom } from '../project/manifest.js';
import { readText } from '../project/read-text.js';
import { resolvePath } from '../project/specifiers.js';
import { importOnlyPath, splitPackageName } from '../runtime/modules/package-exports.js';
import { Facts } from './facts.js';

/** The folder of an installed package, sought as Node does. */
export function packageFolder({ compilation }: Facts, name: string): string | undefined {
  for (let folder = dirname(compilation.path); ; folder = dirname(folder)) {
    const path = join(folder, 'node_modules', name);
    if (compilation.files.kindOf(path)) return path;
    if (basename(folder) === '') return undefined;
  }
}

/** What is installed under a bare specifier's package name. */
function installed(facts: Facts, specifier: string): { folder: string; subpath: string; manifest: string } | undefined {
  const [name, subpath] = splitPackageName(specifier);
  const folder = /^(?:\w+:|[./#]|$)/.test(name) ? undefined : packageFolder(facts, name);
  const manifest = folder && readText(facts.compilation.files, join(folder, 'package.json'));
  return folder === undefined ? undefined : { folder, subpath, manifest: manifest ?? '' };
}

/** Whether `require` would refuse a specifier that `import` takes. */
export function isImportOnly(facts: Facts, specifier: string): boolean {
  if (/^(?:data|file):/.test(specifier)) return true;
  const held = installed(facts, specifier);
  return held !== undefined && importOnlyPath(held.manifest, held.subpath) !== undefined;
}

/** The file behind a specifier in a package that has one build for every kind of importer. */
export function soleBuildOf(facts: Facts, specifier: string): string | undefined {
  const held = installed(facts, specifier);
  const manifest = manifestFrom(held?.manifest);
  if (!held || 'exports' in manifest || 'module' in manifest) return undefined;
  return resolvePath(join(held.folder, held.subpath), facts.compilation.files, ['.js']);
}
