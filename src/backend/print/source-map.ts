import { basename, dirname, relative } from 'node:path';
import { urlOf } from '../../project/output-paths.js';
import type { Mappings } from './mappings.js';

/** A source map, version 3. */
export interface SourceMap {
  version: 3;
  file: string;
  /** Relative to the output file. */
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export function createSourceMap(
  mappings: Mappings,
  outputPath: string,
  realPathOf: (path: string) => string,
): SourceMap {
  const folder = realPathOf(dirname(outputPath));
  return {
    version: 3,
    file: basename(outputPath),
    sources: mappings.files.map(({ path }) => urlOf(relative(folder, realPathOf(path)))),
    sourcesContent: mappings.files.map(({ text }) => text),
    names: [],
    mappings: mappings.toString(),
  };
}
