import { existsSync } from 'node:fs';
import { basename, delimiter, dirname, extname, isAbsolute, normalize, relative, resolve, sep } from 'node:path';
import type { Caller } from '../std/caller.js';
import { type Package, packageOf } from './package.js';

const SEPARATORS = sep === '/' ? /\/+/g : /[\\/]+/g;

/** Leaves `.` and `..` as they are. After relative parts, an absolute one starts the path anew. */
function join(...given: string[]): string {
  const parts = given.filter((part) => part !== '');
  const joined = parts
    .slice(Math.max(0, parts.findIndex(isAbsolute)))
    .join(sep)
    .replace(SEPARATORS, sep);
  return joined.length > 1 && joined.endsWith(sep) ? joined.slice(0, -1) : joined;
}

/** `appRoot` leads from the module's folder to its app's, if it is in one. */
export function pathFor({ directory }: Caller, appRoot?: string): Package {
  const fromModule = (...parts: string[]): string => resolve(directory, join(...parts));
  const app = appRoot === undefined ? '.' : resolve(directory, appRoot);
  return packageOf({
    basename,
    dirname,
    extname,
    normalize,
    relative,
    isAbsolute,
    sep,
    delimiter,
    join,
    resolve: fromModule,
    inapp: (...parts: string[]) => join(app, ...parts),
    choose: (...paths: string[]) => paths.map((path) => fromModule(path)).find((path) => existsSync(path)) ?? null,
  });
}
