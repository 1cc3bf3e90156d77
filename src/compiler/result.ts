import type { SourceMap } from '../backend/print/source-map.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';

export type { SourceMap };

export interface CompileResult {
  /** Empty if there is an error. It has no `sourceMappingURL` comment. */
  code: string;
  /** Null if there is an error, or if no map was asked for. */
  map: SourceMap | null;
  diagnostics: Diagnostic[];
  /** The absolute path of every other file or folder that was read or looked for. */
  dependencies: string[];
}
