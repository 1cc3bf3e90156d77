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
