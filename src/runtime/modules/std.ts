// The `std` object of one module. The compiler hands over the parts of the library that the module can reach.
import { emitter } from '../std/emitter.js';
import { attach, detach } from './attach.js';
import { setMain } from './entry.js';
import { namedValues, publish } from './exports.js';
import { mainFunctionOf } from './main-function.js';
import { MAKES_NAMESPACE, namespace } from './namespace.js';
import { put, sharedValue, type ModuleRecord, type Names } from './record.js';
import type { Callback } from './usage.js';

interface Parts {
  functions: Names;
  /** `app`, `module` and the like, which a namespace must not put over a program's own. */
  values: Names;
  streams: Names;
  /** A loader for each file of the globals folder. */
  globals: Record<string, () => unknown>;
}

/** `std::__`, whose files are reached with `::` or with a dot. */
function globalsOf(loaders: Parts['globals']): object {
  const files = {};
  for (const [name, get] of Object.entries(loaders)) Object.defineProperty(files, name, { get, enumerable: true });
  return Object.hasOwn(files, 'prototype') ? files : Object.defineProperty(files, 'prototype', { value: files });
}

export function createStd(record: ModuleRecord, { functions, values, streams, globals }: Parts): Names {
  const std: Names = { ...functions, ...values };
  const members = {
    ...streams,
    attach,
    detach,
    signal: sharedValue('signal', emitter),
    named: (name: string) => (value: unknown) => [name, value],
    define(...args: unknown[]): void {
      for (const [name, value] of namedValues('std::define', args)) {
        for (const holder of [record.context, std]) put(holder, name, value);
        publish(record, name, value);
        if (Object.hasOwn(library, name)) put(library, name, value);
      }
    },
    Main(given: unknown): unknown {
      const main = mainFunctionOf(given, { ...values, ...library });
      setMain(record, main);
      return ['main', main];
    },
  };
  const library: Names = { ...functions, ...members };
  const ns = (callback?: Callback): unknown => (callback ? namespace(library, callback) : library);
  std.prototype = { ...members, ns: Object.assign(ns, { [MAKES_NAMESPACE]: true }), __: globalsOf(globals) };
  return std;
}
