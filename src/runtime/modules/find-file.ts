import { statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { ENDINGS, SOURCE_ENDING } from './file-types.js';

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
