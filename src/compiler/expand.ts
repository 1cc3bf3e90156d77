import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { expandFile } from '../phantom/expand.js';
import { Compilation } from '../project/compilation.js';
import { openSource } from '../project/open-source.js';
import type { InternalOptions } from '../project/options.js';
import { findDeclaredValues } from '../rewriters/source-text/declared-values.js';
import { printTokens } from '../rewriters/source-text/print.js';
import type { Host } from '../source/host.js';
import { guarded } from './guard.js';

export interface ExpandResult {
  /** Source that means the same and has no directives. Empty if there is an error. */
  text: string;
  diagnostics: Diagnostic[];
}

/** A file after the phantom stage, as `rewc expand` prints it. */
export function expandSource(content: Uint8Array | string, options: InternalOptions, host: Host): ExpandResult {
  const compilation = new Compilation(options, host);
  const { reporter } = compilation;
  const text = guarded(reporter, () => {
    const file = openSource(compilation, compilation.path, content);
    const tokens = file ? expandFile(file, compilation) : [];
    const values = findDeclaredValues(tokens, compilation);
    return reporter.errorCount > 0 ? '' : printTokens(tokens, values);
  });
  return { text: text ?? '', diagnostics: reporter.diagnostics };
}
