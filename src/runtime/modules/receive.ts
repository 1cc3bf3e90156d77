// The part of `imp` that needs no file system: what the importer gets, and what its options do.
import { isObject, showValues } from './exports.js';
import { answer, put, shared, type ImportOptions, type ModuleRecord, type Names } from './record.js';

const views = new WeakMap<object, object>();

/** Node warns if a module in a cycle is read for a property that it lacks, but not if it is asked with `in`. */
const peek = (value: unknown, key: symbol): unknown =>
  isObject(value) && key in value ? Reflect.get(value, key) : undefined;

const isModule = (value: object): boolean =>
  (value as Names).__esModule === true || peek(value, Symbol.toStringTag) === 'Module';

const namesOf = (exports: object): string[] => Object.keys(exports).filter((name) => name !== '__esModule');

/** One live object for a module's exports, which looks the same in both formats. */
function viewOf(exports: object): object {
  const view = views.get(exports) ?? {};
  views.set(exports, view);
  for (const name of namesOf(exports).sort()) {
    if (Object.hasOwn(view, name)) continue;
    const get = (): unknown => (exports as Names)[name];
    const set = (value: unknown): unknown => put(view, name, value);
    Object.defineProperty(view, name, { get, set, enumerable: true, configurable: true });
  }
  return showValues(view);
}

/** The default export if it is the only one, and otherwise all the exports. */
export function unwrap(exports: unknown): unknown {
  if (!isObject(exports)) return exports;
  const names = namesOf(exports);
  if (names.length === 1 && names[0] === 'default') return (exports as Names).default;
  return isModule(exports) ? viewOf(exports) : exports;
}

/** What `require` would give for a module's namespace. */
export const requiredValue = (namespace: Names): unknown =>
  'module.exports' in namespace ? namespace['module.exports'] : namespace;

/** Likewise for a bundled package, where a default export stands for CommonJS's `module.exports`. */
export const requiredPackage = (namespace: Names): unknown => namespace.default ?? namespace;

/** Carries out `save` and `as: 'main'` once a module is loaded. */
export function settle<Exports>(
  importer: ModuleRecord,
  exports: Exports,
  options: ImportOptions,
  filename?: string | null,
): Exports {
  const { context } = importer;
  for (const name of options.save && isObject(exports) ? namesOf(exports) : []) {
    const get = (): unknown => (exports as Names)[name];
    const set = (value: unknown): unknown => put(context, name, value);
    Object.defineProperty(context, name, { get, set, enumerable: true, configurable: true });
  }
  const record = options.as === 'main' && filename ? shared.records.get(filename) : undefined;
  if (record) record.asMain = true;
  record?.runMain?.();
  return exports;
}

/** Lets a module that starts during `load` know who asked for it. */
export function request<Result>(
  importer: ModuleRecord,
  filename: string,
  options: ImportOptions,
  load: () => Result,
): Result {
  const end = (): unknown => shared.requests.delete(filename);
  if (shared.requests.has(filename)) return load();
  shared.requests.set(filename, { importer, options });
  let result: Result | undefined;
  try {
    return (result = load());
  } finally {
    if (result instanceof Promise) result.then(end, end);
    else end();
  }
}

/** The promise of CommonJS output that is still waiting at its top level, for its final exports. */
export const readinessOf = (exports: unknown): Promise<unknown> | undefined =>
  peek(exports, Symbol.for('rewc.ready')) as Promise<unknown> | undefined;

function start(importer: ModuleRecord, load: () => unknown, filename: string, options: ImportOptions): unknown {
  // A bundler may have run the module ahead of its importer. Its functions can still see what was asked.
  const early = shared.records.get(filename);
  const isUnanswered = early && early.asMain === undefined && !early.entry && early !== importer;
  if (isUnanswered && !Object.prototype.isPrototypeOf.call(early.context, importer.context)) {
    answer(early, { importer, options });
  }
  return request(importer, filename, options, load);
}

/** An `import` with options, of a bundled module. */
export function receiveExports(
  importer: ModuleRecord,
  load: () => unknown,
  filename: string,
  options: ImportOptions,
): unknown {
  return settle(importer, start(importer, load, filename, options), options, filename);
}

/** `imp` of what the compiler has put within reach of `load`. `filename` is there if that is a module. */
export function receive(
  importer: ModuleRecord,
  load: () => unknown,
  filename: string | null,
  given?: ImportOptions,
): unknown {
  const options = given ?? {};
  const begin = (): unknown => (filename ? start(importer, load, filename, options) : load());
  const finish = (exports: unknown): unknown => {
    settle(importer, exports, options, filename);
    return filename ? unwrap(exports) : exports;
  };
  if (!options.async) return finish(begin());
  return Promise.resolve()
    .then(begin)
    .then((exports) => readinessOf(exports) ?? exports)
    .then(finish);
}
