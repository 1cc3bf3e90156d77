export type Fields = Record<PropertyKey, unknown>;

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** Sets an own property. Assignment would let the key `__proto__` replace the object's prototype. */
export function setOwn(object: Fields, key: PropertyKey, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
