import { isEntry, isMain } from './entry.js';
import type { ModuleRecord } from './record.js';

/** Gives a `module` object the dialect's properties, and makes it the one that the module exports through. */
export function adoptModule<Module extends { exports: unknown }>(record: ModuleRecord, module: Module): Module {
  Object.defineProperties(module, {
    main: { get: () => isMain(record), configurable: true },
    options: { get: () => record.imports.assert, configurable: true },
    filepath: { value: record.filename, configurable: true },
  });
  return (record.module = module);
}

/** CommonJS's `module`, for an ES module. */
export function createModule(record: ModuleRecord, onExport?: ModuleRecord['onExport']): object {
  let exports: unknown = {};
  record.onExport = onExport;
  onExport?.(exports);
  return adoptModule(record, {
    get id() {
      return isEntry(record) ? '.' : record.filename;
    },
    filename: record.filename,
    path: record.directory,
    get parent() {
      return isEntry(record) ? null : {};
    },
    get exports() {
      return exports;
    },
    set exports(value) {
      exports = value;
      onExport?.(value);
    },
  });
}
