import { Level, type Base, type Options, type Scope } from './coffeescript.js';
import type { Fragment } from './fragments.js';
import { copyOptions } from './options.js';

/** Generates a file's code. No temporary variable gets one of `names`. */
export function runGenerator(
  root: Base,
  bare: boolean,
  names: ReadonlySet<string>,
): { fragments: Fragment[]; scope: Scope } {
  // The root gives the options their scope.
  const options = copyOptions({ indent: '', level: Level.Top, bare, referencedVars: names } as Options);
  const fragments = root.compileNode(options);
  return { fragments, scope: options.scope };
}
