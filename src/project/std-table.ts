// Where the runtime keeps each core function and built-in module.

export interface StdExport {
  /** The runtime module, as a path under src/runtime with no extension. */
  readonly module: string;
  /** The name under which that module exports it. */
  readonly name: string;
  /** Whether the export must first be called with the using module's `{ directory, packageName }` to give the value. */
  readonly factory: boolean;
}

type Entry = [string, StdExport];

const values = (module: string, names: string): Entry[] =>
  names.split(' ').map((name) => [name, { module, name, factory: false }]);

/** The factory of `read` is exported as `readFor`. */
const factories = (module: string, names: string): Entry[] =>
  names.split(' ').map((name) => [name, { module, name: `${name}For`, factory: true }]);

/** The functions that work bare and as `std.name`. `wait` is the one that blocks. */
export const CORE_FUNCTIONS: ReadonlyMap<string, StdExport> = new Map([
  ...values('std/print', 'print printf clear'),
  ...values('std/input', 'input'),
  ...values('std/timers', 'sleep scheduleFrame'),
  ...factories('std/wait', 'wait'),
  ...values('std/future', 'future'),
  ...values('std/emitter', 'emitter'),
  ...values('std/struct', 'struct'),
  ...values('std/match', 'match'),
  ...values('std/collections', 'map cenum'),
  ...factories('std/curl', 'curl'),
  ...values('std/json', 'json jsons'),
  ...values('std/yaml', 'yaml yamls'),
  ...values('std/convert', 'int float num str bool'),
  ...values('std/types', 'typedef typef typeis typei typex'),
  ...values('std/objects', 'getters setters isEmpty clone deepClone merge deepMerge'),
  ...values('std/random', 'uniqueId genID randFrom pickRandom'),
  ...values('std/functions', 'compose curry'),
  ...factories('std/files', 'read write exists fstat rm unlink chmod mkdir ls realpath'),
  ...values('std/paths', 'basename dirname extname pjoin presolve'),
  ...values('std/shell', 'exec spawn'),
]);

/** `std::out` and `std::in`. */
export const STD_STREAMS: ReadonlyMap<string, StdExport> = new Map([
  ['out', { module: 'std/out', name: 'out', factory: false }],
  ['in', { module: 'std/input', name: 'stdin', factory: false }],
]);

/** What `imp 'name'` gives: one plain object, whose properties are the module's exports. */
export const BUILT_IN_MODULES: ReadonlyMap<string, StdExport> = new Map([
  ...values('builtins/env', 'env'),
  ...factories('builtins/conf', 'conf'),
  ...values('builtins/data', 'data'),
  ...factories('builtins/threads', 'threads'),
]);
