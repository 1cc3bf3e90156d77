// Whether the source that a project already has was written for the dialect or for `coffee`.
import { Facts } from '../../analysis/facts.js';
import { guarded } from '../../compiler/guard.js';
import { createNodeHost } from '../../host/node-host.js';
import { parse } from '../../parser/parse.js';
import { expandFile } from '../../phantom/expand.js';
import { Compilation } from '../../project/compilation.js';
import { openSource } from '../../project/open-source.js';
import { isHeader } from '../../source/extensions.js';
import type { Files } from '../../source/files.js';
import { sectionsWith, type Manifest } from './manifest.js';

/** Unlike `print` or `map`, these are hardly ever a project's own globals. */
const TELLING_NAMES = ['imp', 'inc', 'pub', 'std', 'appPackage', '__using__'];

export function usesDialect(sources: string[], root: string, manifest: Manifest, files: Files): boolean {
  const isBuiltByCoffee =
    ['coffeescript', 'coffee-script'].some((name) => sectionsWith(name, manifest).length > 0) ||
    files.list(root).includes('Cakefile');
  return !isBuiltByCoffee && sources.some((path) => isHeader(path) || isInDialect(path, files));
}

function isInDialect(filename: string, files: Files): boolean {
  const compilation = new Compilation({ filename, compileTimeCode: false }, createNodeHost(), files);
  const found = guarded(compilation.reporter, () => {
    const file = openSource(compilation, filename, files.readFile(filename) ?? '');
    if (!file) return false;
    const facts = new Facts(parse(expandFile(file, compilation), compilation), compilation);
    const usesOption = facts.uses('using') && ['MARKUP', 'namespace'].some((name) => facts.program.names.has(name));
    return facts.hasDialectSyntax || usesOption || TELLING_NAMES.some((name) => facts.uses(name));
  });
  return found === true;
}
