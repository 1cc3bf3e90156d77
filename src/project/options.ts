import type { Edition } from '../source/edition.js';

export type Format = 'esm' | 'cjs';

/** `preserve` leaves `import`, `export` and the paths of `require` as they are written. */
export type FormatChoice = Format | 'preserve';

export type Style = 'classic' | 'modern';

export type BackendName = 'rewc' | 'coffeescript';

/** The options of the package's `compile()`. */
export interface CompileOptions {
  /** Names the file in diagnostics and maps, and is where relative includes and imports start. */
  filename?: string;
  /** Default: the `type` of the nearest `package.json`, by Node's rule. */
  format?: FormatChoice;
  /** Whether free names of the standard library are bound to it. Default: true. */
  std?: boolean;
  /** Leaves out the function around cjs output. Default: false. */
  bare?: boolean;
  /** Default: true. */
  sourceMap?: boolean;
  /** Declarations for every file, as `-D NAME=value` gives them. */
  define?: Record<string, string>;
  /** Headers whose public declarations every file takes. */
  headers?: string[];
  /** Whether presets and compile-time macros may run. Default: true. */
  compileTimeCode?: boolean;
  /** The package whose automatic JSX runtime `using JSX` calls, such as `react`. */
  jsxRuntime?: string;
  /** What writes the JavaScript. `coffeescript` is that package's own generator, which is slower. Default: `rewc`. */
  backend?: BackendName;
  /** Reads the source as that edition of rew does. Default: as CoffeeScript does. */
  edition?: Edition;
  /** The version of CoffeeScript whose meaning the source has. Default: 2. */
  coffee?: 1 | 2;
  /** `modern` writes `const`, `let` and today's operators, with the same meaning. Default: `classic`. */
  style?: Style;
}

/** A file or folder of a build whose real path is not its name. */
export interface Link {
  name: string;
  real: string;
  /** Whether it brings source that the build has under no other name. */
  isOnlyName: boolean;
}

/** Output that a build writes into a folder, to be run by plain Node with nothing else at hand. */
export interface FolderTarget {
  kind: 'folder';
  outDir: string;
  /** The source folders that `outDir` mirrors. */
  roots: readonly string[];
  links: readonly Link[];
  /** The ending of built files, such as `.js`. */
  extension: string;
  /** The name of its folder for the runtime and for files from outside the source folders. Default: `_rewc`. */
  supportFolder?: string;
  /** The host's folder of installed apps. What is built from there keeps its layout under the app's name. */
  appsDirectory?: string;
}

/** How the output will be loaded, which decides what its specifiers name and how it reaches the runtime. */
export type Target =
  | FolderTarget
  /** Run from memory under the source's own path, by hooks that compile other source files on demand. */
  | { kind: 'loader'; runtimeFolder: string }
  /** Handed to a bundler, which resolves specifiers to source files and must see every dependency. */
  | { kind: 'bundler'; runtimeFolder: string; entry?: boolean }
  /** The caller of `compile()` gets one string, so it must carry the runtime that it needs. */
  | { kind: 'alone' };

/** What the commands and integrations may add. Plain data, so that it can cross threads and key a cache. */
export interface InternalOptions extends CompileOptions {
  target?: Target;
  /** Reads the text as `coffee` does: with none of the dialect, and not as Markdown, whatever the file's name. */
  plain?: boolean;
  /** Leaves output that has backticks unchecked, since they may hold syntax for a later tool. */
  trustsBackticks?: boolean;
  /** With `coffee: 1`, warns of each place whose meaning version 2 would change. */
  upgrade?: boolean;
  /** In the modern style, allows the idioms that assume ordinary arrays and functions. */
  loose?: boolean;
  /** In the modern style, writes TypeScript: the types stay, and classes declare their fields. */
  keepsTypes?: boolean;
  /** Leaves out blank lines and most comments, and gives a `draft` from which `rewc eject` puts them in. */
  draft?: boolean;
  /** The names that the program's other files can put into a context. Missing where the whole program is not known. */
  givenNames?: readonly string[];
}
