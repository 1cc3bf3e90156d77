// The generator copies its options for every node. With one fixed shape, and nothing ever deleted, that is cheap.
import type { Options } from './coffeescript.js';

export function copyOptions(options: Options): Options {
  return {
    scope: options.scope,
    indent: options.indent,
    level: options.level,
    bare: options.bare,
    compiling: options.compiling,
    referencedVars: options.referencedVars,
    sharedScope: options.sharedScope,
    classScope: options.classScope,
    chainChild: options.chainChild,
    isExistentialEquals: options.isExistentialEquals,
    index: options.index,
    name: options.name,
    step: options.step,
    shouldCache: options.shouldCache,
  };
}

/** Replacements for the package's helpers. It calls `merge` and `del` on options only. */
export const OPTION_HELPERS = {
  merge: (options: Options, changes: Partial<Options>): Options => Object.assign(copyOptions(options), changes),
  del(options: Record<string, unknown>, key: string): unknown {
    const value = options[key];
    options[key] = undefined;
    return value;
  },
  flatten: (items: unknown[]): unknown[] => (items.some(Array.isArray) ? items.flat(Infinity) : items),
};
