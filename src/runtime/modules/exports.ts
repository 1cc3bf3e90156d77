// Exporting for modules whose exports are known only at run time. They keep them on `module.exports` in both formats.
import { namedValues } from './named-values.js';
import { isObject, put, showValues, type ModuleRecord } from './record.js';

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

export const pubFor =
  (record: ModuleRecord) =>
  (...args: unknown[]): unknown =>
    namedValues('pub', args)
      .map(([name, value]) => publish(record, name, value))
      .at(-1);
