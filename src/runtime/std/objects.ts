import { type Fields, isObject, isPlainObject, setOwn } from './records.js';

function defineAccessors<T extends object>(object: T, kind: 'get' | 'set', accessors: Fields): T {
  for (const [name, accessor] of Object.entries(accessors)) {
    Object.defineProperty(object, name, { [kind]: accessor, enumerable: true, configurable: true });
  }
  return object;
}

export const getters = <T extends object>(object: T, accessors: Fields): T => defineAccessors(object, 'get', accessors);
export const setters = <T extends object>(object: T, accessors: Fields): T => defineAccessors(object, 'set', accessors);

export function isEmpty(value: unknown): boolean {
  if (value instanceof Map || value instanceof Set) return value.size === 0;
  if (typeof value === 'string' || Array.isArray(value)) return value.length === 0;
  return Object.keys(value ?? {}).length === 0;
}

/** Copies one level of `value`, and passes what it holds through `inner`. `seen` learns of the copy before that. */
function copy(value: Fields, inner: (held: unknown) => unknown, seen?: Map<object, unknown>): unknown {
  const remember = <T>(made: T): T => {
    seen?.set(value, made);
    return made;
  };
  if (value instanceof Map) {
    const made = remember(new Map<unknown, unknown>());
    for (const [key, held] of value) made.set(key, inner(held));
    return made;
  }
  if (value instanceof Set) {
    const made = remember(new Set<unknown>());
    for (const held of value) made.add(inner(held));
    return made;
  }
  // A Buffer's own `slice` shares its memory.
  if (value instanceof Uint8Array) return remember(Uint8Array.prototype.slice.call(value));
  if (value instanceof Date || value instanceof RegExp || value instanceof ArrayBuffer || ArrayBuffer.isView(value)) {
    return remember(structuredClone(value));
  }
  if (value instanceof URL) return remember(new URL(value));
  // These keep their state where it cannot be copied.
  if ([Promise, WeakMap, WeakSet, Error].some((kind) => value instanceof kind)) return value;

  const made: Fields = remember(
    Array.isArray(value) ? new Array(value.length) : Object.create(Object.getPrototypeOf(value)),
  );
  for (const [key, held] of Object.entries(value)) setOwn(made, key, inner(held));
  return made;
}

export const clone = <T>(value: T): T => (isObject(value) ? (copy(value, (held) => held) as T) : value);

export function deepClone<T>(value: T): T {
  const seen = new Map<object, unknown>();
  const visit = (held: unknown): unknown => (isObject(held) ? (seen.get(held) ?? copy(held, visit, seen)) : held);
  return visit(value) as T;
}

/** A new object with the properties of all. The last wins. */
export const merge = (...objects: (object | null | undefined)[]): object =>
  objects.reduce<object>((merged, object) => ({ ...merged, ...object }), {});

function mergeInto(target: Fields, source: Fields, enclosing: readonly Fields[]): void {
  for (const [key, value] of Object.entries(source)) {
    // Only own, plain objects are entered: `__proto__` and `constructor.prototype` lead to shared ones.
    const present = Object.hasOwn(target, key) ? target[key] : undefined;
    if (isPlainObject(value) && isPlainObject(present) && !enclosing.includes(value)) {
      mergeInto(present, value, [...enclosing, value]);
    } else {
      setOwn(target, key, isPlainObject(value) || Array.isArray(value) ? deepClone(value) : value);
    }
  }
}

/** Merges plain objects at every depth into `target`. Anything else, an array too, replaces what was there. */
export function deepMerge(target: Fields, ...sources: unknown[]): Fields {
  for (const source of sources) if (isObject(source)) mergeInto(target, source, [source]);
  return target;
}
