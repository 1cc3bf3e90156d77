export function map(...items: unknown[]): Map<unknown, unknown> {
  if (items.length % 2 !== 0) {
    throw new TypeError("`map` makes a Map from keys and values in pairs, as in `map 'a', 1, 'b', 2`.");
  }
  const made = new Map<unknown, unknown>();
  for (let index = 0; index < items.length; index += 2) made.set(items[index], items[index + 1]);
  return made;
}

/** A frozen object in which each name is its own value. */
export function cenum(...members: (string | string[])[]): Readonly<Record<string, unknown>> {
  const names: unknown[] = members.flat();
  const made = Object.fromEntries(names.map((name) => [name, name])) as Record<string, unknown>;
  Object.defineProperty(made, 'isValid', { value: (value: unknown) => names.includes(value) });
  return Object.freeze(made);
}
