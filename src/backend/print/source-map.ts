import { basename, dirname, relative, sep } from 'node:path';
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

export function createSourceMap(mappings: Mappings, outputPath: string): SourceMap {
  return {
    version: 3,
    file: basename(outputPath),
    sources: mappings.files.map(({ path }) => asUrl(relative(dirname(outputPath), path))),
    sourcesContent: mappings.files.map(({ text }) => text),
    names: [],
    mappings: mappings.toString(),
  };
}

/** A map's sources are URLs, in which these three characters have a meaning. */
const asUrl = (path: string): string => path.replaceAll(sep, '/').replace(/[%#?]/g, encodeURIComponent);
