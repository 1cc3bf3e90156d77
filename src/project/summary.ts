// All that one module is told of another. It is plain data, with no absolute path, so that a cache can keep it.

/** What an importer needs in order to link to a module. */
export interface Exports {
  /** Those that are written out. */
  names: string[];
  /** Whether the names are known only at run time. */
  isOpen: boolean;
  /** Whether `export *` may add others. */
  passesOn: boolean;
  /** Types and compile-time macros, which are exported but leave nothing in the output. */
  erased: string[];
  /** Whether it has a compile-time macro, or passes on a name that may be one. */
  mayHaveMacros: boolean;
  /** Whether it is an ES module, or CommonJS output that says it stands for one. */
  isEsModule: boolean;
  /** For JavaScript, whether it exports through `module.exports`. */
  usesModuleExports: boolean;
  packageName?: string;
}

export interface LoadSummary {
  /** From the module's folder. */
  path: string;
  /** `passed` is `export *`, `called` is `imp`, `inc` or `require`, and `prefix` is the start of a computed name. */
  kind: 'imported' | 'passed' | 'called' | 'prefix';
  /** Whether the module's top level waits for this one. */
  isAwaited: boolean;
}

export interface Summary {
  exports: Exports;
  /** Whether its own top level awaits. */
  awaits: boolean;
  loads: LoadSummary[];
  /** Whether it loads something whose name is not written out. */
  loadsUnknown: boolean;
}

export const isJavaScript = (path: string): boolean => /\.[cm]?js$/.test(path);
