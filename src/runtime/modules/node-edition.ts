// What `edition: node` does differently at run time.
import { isObject, type ModuleRecord, type Names } from './record.js';

/** `imp` gives the default export whenever there is one. */
export const defaultFor = () =>
  function defaultOf(exports: unknown): unknown {
    if (exports instanceof Promise) return exports.then(defaultOf);
    return isObject(exports) && Object.hasOwn(exports, 'default') ? (exports as Names).default : exports;
  };

/** `global` shows the module's context and the library ahead of the host's globals, and writes to those. */
export function globalFor({ context }: ModuleRecord): (std: Names) => object {
  let view: object | undefined;
  const create = (std: Names): object => {
    const holderOf = (name: PropertyKey): object =>
      name in context
        ? context
        : name === 'std'
          ? { std }
          : name !== 'prototype' && Object.hasOwn(std, name)
            ? std
            : globalThis;
    return new Proxy(globalThis, {
      get: (_, name) => Reflect.get(holderOf(name), name) as unknown,
      has: (_, name) => name in holderOf(name),
      set: (_, name, value) => Reflect.set(name in context ? context : globalThis, name, value),
    });
  };
  return (std) => (view ??= create(std));
}
