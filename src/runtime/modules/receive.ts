// `imp` of what needs no file system: a value, or a module in a bundle.
import { peek, request, settle, unwrap } from './imp.js';
import { answer, shared, type ImportOptions, type ModuleRecord, type Names } from './record.js';

/** What `require` would give for a module's namespace. */
export const requiredValue = (namespace: Names): unknown =>
  'module.exports' in namespace ? namespace['module.exports'] : namespace;

/** Likewise for a bundled package, where a default export stands for CommonJS's `module.exports`. */
export const requiredPackage = (namespace: Names): unknown => namespace.default ?? namespace;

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
    return filename ? unwrap(exports, importer) : exports;
  };
  if (!options.async) return finish(begin());
  return Promise.resolve()
    .then(begin)
    .then((exports) => readinessOf(exports) ?? exports)
    .then(finish);
}
