import { dirname, join, resolve } from 'node:path';
import { includeNotSource, missingInclude } from '../diagnostics/catalog/phantom.js';
import type { Problem } from '../diagnostics/define.js';
import type { Compilation } from '../project/compilation.js';
import { HEADER_EXTENSION, isSource, replaceSourceExtension, SOURCE_EXTENSIONS } from '../source/extensions.js';

const isPath = (name: string): boolean => /^\.{0,2}\//.test(name);

function baseOf(name: string, from: string, { host }: Compilation): string {
  if (isPath(name)) return resolve(dirname(from), name);
  const [app, ...rest] = name.split('/');
  return join(host.appsDirectory, app, 'app', rest.join('/') || `main${HEADER_EXTENSION}`);
}

/** The file that an `#include` names. */
export function locateInclude(name: string, from: string, compilation: Compilation): string | Problem {
  const base = baseOf(name, from, compilation);
  const endings = ['', ...SOURCE_EXTENSIONS, HEADER_EXTENSION];
  const path = endings.map((ending) => base + ending).find((path) => compilation.files.kindOf(path) === 'file');
  return !path ? missingInclude(name) : isSource(path) ? path : includeNotSource(name);
}

/** The files whose declarations a specifier asks for. */
export function locateHeader(specifier: string, from: string, compilation: Compilation): string[] {
  const name = specifier.replace(/^#|!$/g, '');
  const base = baseOf(name, from, compilation);
  const header = base.endsWith(HEADER_EXTENSION) ? base : replaceSourceExtension(base, '') + HEADER_EXTENSION;
  const own = specifier.endsWith('!') ? locateInclude(name, from, compilation) : undefined;
  const hasHeader = specifier.startsWith('#') && compilation.files.kindOf(header) === 'file';
  return [...(hasHeader ? [header] : []), ...(typeof own === 'string' ? [own] : [])];
}
