// Where the runtime keeps each core function and built-in module.

export interface StdExport {
  /** The runtime module, as a path under src/runtime with no extension. */
  readonly module: string;
  /** The name under which that module exports it. */
  readonly name: string;
  /** Whether the export must first be called with the using module's `{ directory, packageName }` to give the value. */
  readonly factory: boolean;
  /** Whether the factory also takes the path from the module's folder to its app's. */
  readonly takesApp?: boolean;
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
  ...factories('builtins/serve', 'serve'),
]);

const rewPath: Entry = ['path', { module: 'rew/path', name: 'pathFor', factory: true, takesApp: true }];

/** What `rew::name` gives: a package, whose members live on its `prototype`. */
export const REW_MODULES: ReadonlyMap<string, StdExport> = new Map([
  ...values('rew/encoding', 'encoding'),
  ...factories('rew/fs', 'fs'),
  rewPath,
  ...values('rew/os', 'os'),
  ...values('rew/shell', 'shell'),
  ...factories('rew/conf', 'conf'),
  ['process', { module: 'rew/process', name: 'rewProcess', factory: false }],
  ...'yaml types testing channel env io'.split(' ').flatMap((name) => values(`rew/${name}`, name)),
]);

/** The names that `rew::ns` holds in rew's Rust edition. */
export const RUST_NAMESPACE: ReadonlyMap<string, StdExport> = new Map([
  ...values('std/print', 'print printf'),
  ...values('rew/io', 'printerr'),
  ...values('std/input', 'input'),
  ...[...REW_MODULES].filter(([name]) => ['path', 'shell', 'conf', 'testing'].includes(name)),
  ['toBytes', { module: 'rew/encoding', name: 'stringToBytes', factory: false }],
  ['strBytes', { module: 'rew/encoding', name: 'bytesToString', factory: false }],
  ...values('rew/encoding', 'stringToBytes bytesToString bytesToHex hexToBytes toBase64 fromBase64'),
  ...values('rew/encoding', 'encodeURIComponent decodeURIComponent'),
  ...factories('rew/fs', 'read exists stats isFile isDirectory sha readdir'),
  ...factories('rew/fs', 'write readBinary writeBinary copy rename ensureDir rmrf mkdir rm'),
  ...values('rew/types/converters', 'int float num str bool long typedef'),
  ...values('std/types', 'typef typeis typei typex'),
  ...values('std/collections', 'map'),
  ...values('rew/types/struct', 'struct'),
  ...values('rew/types/match', 'match'),
  ...values('rew/types/macros', 'macro proto'),
  ...values('rew/types/records', 'const_rec signat'),
]);
