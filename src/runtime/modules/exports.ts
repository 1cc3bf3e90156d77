// Exporting for modules whose exports are known only at run time. They keep them on `module.exports` in both formats.
import { put, type ModuleRecord } from './record.js';

export const isObject = (value: unknown): value is object => Object(value) === value;

/** The modules that have exported something, which an empty `module.exports` does not rule out. */
const exporters = new WeakSet<ModuleRecord>();

function change(record: ModuleRecord, action: (exports: object) => void): void {
  const module = (record.module ??= { exports: {} });
  if (!isObject(module.exports) || !Object.isExtensible(module.exports)) module.exports = { default: module.exports };
  action(module.exports as object);
  exporters.add(record);
  record.onExport?.(module.exports);
}

export function publish<Value>(record: ModuleRecord, name: string, value: Value): Value {
  change(record, (exports) => put(exports, name, value));
  return value;
}

/** Has `print` show an object's values in place of its getters. */
export function showValues(exports: object): object {
  const inspect = { value: () => ({ ...exports }), configurable: true };
  return Object.defineProperty(exports, Symbol.for('nodejs.util.inspect.custom'), inspect);
}

/** Exports a variable, so that importers see its later values too. */
export function publishLive(record: ModuleRecord, name: string, get: () => unknown): unknown {
  const set = (value: unknown): unknown => publish(record, name, value);
  change(record, (exports) => {
    Object.defineProperty(exports, name, { get, set, enumerable: true, configurable: true });
    if (exports.constructor === Object) showValues(exports);
  });
  return get();
}

/** `exports value` and `exports value, name` */
export function exportValue(record: ModuleRecord, value: unknown, name?: string): unknown {
  const module = (record.module ??= { exports: {} });
  const { exports } = module;
  const isFirst = !exporters.has(record) && exports?.constructor === Object && Object.keys(exports).length === 0;
  if (name !== undefined || !isFirst) return publish(record, name ?? 'default', value);
  exporters.add(record);
  return (module.exports = value);
}

/** The names and values in `name, value`, a result of `std::named`, a function or class with a name, or an object. */
export function namedValues(verb: string, args: unknown[]): [string, unknown][] {
  const [first, second] = args;
  if (typeof first === 'string' && args.length > 1) return [[first, second]];
  if (typeof second === 'string') return [[second, first]];
  if (Array.isArray(first) && first.length === 2 && typeof first[0] === 'string') return [[first[0], first[1]]];
  if (typeof first === 'function' && first.name) return [[first.name, first]];
  if (typeof first === 'object' && first !== null && !Array.isArray(first)) return Object.entries(first);
  throw new TypeError(`${verb} takes a name and a value, a function or class that has a name, or an object`);
}

export const pubFor =
  (record: ModuleRecord) =>
  (...args: unknown[]): unknown =>
    namedValues('pub', args)
      .map(([name, value]) => publish(record, name, value))
      .at(-1);
