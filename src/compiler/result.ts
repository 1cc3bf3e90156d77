import type { Diagnostic } from '../diagnostics/diagnostic.js';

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

export interface CompileResult {
  /** Empty if there is an error. It has no `sourceMappingURL` comment. */
  code: string;
  /** Null if there is an error, or if no map was asked for. */
  map: SourceMap | null;
  diagnostics: Diagnostic[];
  /** The absolute path of every other file or folder that was read or looked for. */
  dependencies: string[];
}
