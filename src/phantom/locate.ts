import { dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { outsideProject } from '../diagnostics/catalog/build.js';
import { appNotInstalled, includeNotSource, missingInclude } from '../diagnostics/catalog/phantom.js';
import type { Problem } from '../diagnostics/define.js';
import type { Compilation } from '../project/compilation.js';
import { openInstalledApp, resolveInApp } from '../project/installed-apps.js';
import { canonicalPathOf, realPlaceOf } from '../project/links.js';
import { isAppLike, isRelative, resolvePath, resolveRelative } from '../project/specifiers.js';
import { HEADER_EXTENSION, isHeader, isSource, SOURCE_EXTENSIONS, sourceExtensionOf } from '../source/extensions.js';

const APP_HEADER = `main${HEADER_EXTENSION}`;
const INCLUDE_ENDINGS = [...SOURCE_EXTENSIONS, HEADER_EXTENSION];

/** The file that an `#include` in the file `from` names. */
export function locateInclude(name: string, from: string, compilation: Compilation): string | Problem {
  const { files, target } = compilation;
  const isPath = isRelative(name) || isAbsolute(name);
  const app = isPath ? undefined : openInstalledApp(name, compilation);
  if (app && 'code' in app) return app;

  const inside = name.split('/').slice(1).join('/') || APP_HEADER;
  const named = app
    ? (app.entries.get(inside) ?? join(app.root, inside))
    : resolve(dirname(realPlaceOf(target, from)), name);
  const { outOfBoundsCount } = files;
  const path = resolvePath(named, files, INCLUDE_ENDINGS);
  if (path) return isSource(path) ? canonicalPathOf(path, compilation) : includeNotSource(name);
  if (files.outOfBoundsCount > outOfBoundsCount) return outsideProject(name);
  if (app) return missingInclude(`${app.packageName}/${inside}`);
  return isAppLike(name) && !isSource(name.split('/')[0]) ? appNotInstalled(name.split('/')[0]) : missingInclude(name);
}

/** The files whose declarations a specifier asks for. If the module itself is amiss, a later stage says so. */
export function locateHeaders(specifier: string, from: string, compilation: Compilation): string[] {
  const { files, target } = compilation;
  const name = specifier.replace(/^#|!$/g, '');
  const app = isRelative(name) ? undefined : openInstalledApp(name, compilation);
  const found = isRelative(name)
    ? resolveRelative(name, realPlaceOf(target, from), files)
    : app && resolveInApp(name, compilation);
  const module = typeof found === 'string' ? canonicalPathOf(found, compilation) : undefined;

  const candidates = module ? [headerBeside(module)] : [];
  if (app && 'root' in app && !name.includes('/')) candidates.unshift(join(app.root, APP_HEADER));
  const header = specifier.startsWith('#') ? candidates.find((path) => files.kindOf(path) === 'file') : undefined;
  const own = specifier.endsWith('!') && module && isSource(module) ? module : undefined;
  return [header, own].filter((path) => path !== undefined);
}

function headerBeside(module: string): string {
  const ending = sourceExtensionOf(module) ?? extname(module);
  return isHeader(module) ? module : module.slice(0, module.length - ending.length) + HEADER_EXTENSION;
}
