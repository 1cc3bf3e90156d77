/** A copy that ignores changes. A frozen one would throw in an ES module, and not in CommonJS. */
export function const_rec(fields: object): object {
  const ignore = (): boolean => true;
  return new Proxy({ ...fields }, { set: ignore, deleteProperty: ignore });
}

/** A class with nothing of its own, to stand as a type. */
export const signat = (parent?: new () => object): unknown => class extends (parent ?? Object) {};
