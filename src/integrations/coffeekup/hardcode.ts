/** Gives the code of a function. `place` names it in errors. */
type FunctionWriter = (value: object, place: string) => string;

/** An expression for a value: what JSON would keep of it, and its functions, `undefined` and every number. */
export function valueCode(value: unknown, place: string, write: FunctionWriter, outer: unknown[] = []): string {
  if (typeof value === 'function') return write(value, place);
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol') throw new TypeError(`${place} is a symbol, which cannot be written into a template`);
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
  if (outer.includes(value)) throw new TypeError(`${place} holds itself, so it cannot be written into a template`);
  if (value instanceof Map || value instanceof Set)
    throw new TypeError(
      `${place} is a ${value.constructor.name}, which cannot be written into a template; pass it as data`,
    );

  const inner = (item: unknown, suffix: string): string => valueCode(item, place + suffix, write, [...outer, value]);
  if ('toJSON' in value && typeof value.toJSON === 'function') return inner(value.toJSON(), '');
  if (Array.isArray(value)) return `[${Array.from(value, (item, index) => inner(item, `[${index}]`)).join(', ')}]`;
  // Computed, so that `__proto__` is a key like any other.
  const properties = Object.entries(value).map(([key, item]) => `[${JSON.stringify(key)}]: ${inner(item, `.${key}`)}`);
  return `{ ${properties.join(', ')} }`;
}
