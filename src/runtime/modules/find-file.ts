import { readFileSync, realpathSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { ENDINGS, SOURCE_ENDING } from './file-types.js';
import { importOnlyPath, splitPackageName } from './package-exports.js';

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file that a path means at run time, when source has been built into files that end like the importer. */
export function findFile(path: string, importer: string): string | undefined {
  const built = extname(importer);
  const own = SOURCE_ENDING.test(importer) ? [] : [path.replace(SOURCE_ENDING, built)];
  const completed = [path, join(path, 'index')].flatMap((stem) => [built, ...ENDINGS].map((ending) => stem + ending));
  return [...own, path, ...completed].find(isFile);
}

/** `require.resolve`, which also finds what a package exports only to `import`. */
export function findPackage(specifier: string, { resolve }: NodeJS.Require): string {
  try {
    return resolve(specifier);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
    const [name, subpath] = splitPackageName(specifier);
    const manifest = resolve
      .paths(name)
      ?.map((folder) => join(folder, name, 'package.json'))
      .find(isFile);
    const path = manifest && importOnlyPath(readFileSync(manifest, 'utf8'), subpath);
    if (!path) throw error;
    return realpathSync(join(manifest, '..', path));
  }
}
