// What every `imp` does: what the importer gets, and what its options mean.
import { isObject, put, shared, showValues, type ImportOptions, type ModuleRecord, type Names } from './record.js';

const views = new WeakMap<object, object>();

/** Node warns if a module in a cycle is read for a property that it lacks, but not if it is asked with `in`. */
export const peek = (value: unknown, key: symbol): unknown =>
  isObject(value) && key in value ? Reflect.get(value, key) : undefined;

export const isModule = (value: object): boolean =>
  (value as Names).__esModule === true || peek(value, Symbol.toStringTag) === 'Module';

const namesOf = (exports: object): string[] => Object.keys(exports).filter((name) => name !== '__esModule');

/** One live object for a module's exports, which looks the same in both formats. */
export function viewOf(exports: object): object {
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

/** The default export if it is the only one, and otherwise all the exports. An edition makes its own choice later. */
export function unwrap(exports: unknown, { edition }: ModuleRecord): unknown {
  if (!isObject(exports)) return exports;
  const names = namesOf(exports);
  if (!edition && names.length === 1 && names[0] === 'default') return (exports as Names).default;
  return isModule(exports) ? viewOf(exports) : exports;
}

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

/** `imp` or `inc` of code that the compiler has seen Node's `require` to be enough for. */
export function impFile(importer: ModuleRecord, specifier: string, options?: ImportOptions): unknown {
  const load = process
    .getBuiltinModule('node:module')
    .createRequire(process.getBuiltinModule('node:path').resolve(importer.filename ?? 'input.js'));
  const path = load.resolve(specifier);
  const given = options ?? {};
  return unwrap(
    settle(
      importer,
      request(importer, path, given, () => load(path) as unknown),
      given,
      path,
    ),
    importer,
  );
}
