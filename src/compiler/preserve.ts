import { hasModuleSyntax } from '../analysis/dialect.js';
import { Facts } from '../analysis/facts.js';
import type { Compilation } from '../project/compilation.js';
import type { Format } from '../project/options.js';
import type { Program } from '../tree/nodes.js';

/**
 * The format in which a file's `import` and `export` can stay. A file with neither gets the function around it, as from
 * `coffee`, unless it may load the runtime, which it must do in the way of its package.
 */
export function preservedFormat(program: Program, compilation: Compilation): Format {
  if (hasModuleSyntax(program)) return 'esm';
  return compilation.format === 'cjs' || new Facts(program, compilation).keepsModuleAsWritten ? 'cjs' : 'esm';
}
