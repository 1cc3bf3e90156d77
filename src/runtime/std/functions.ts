type Callable = (...args: unknown[]) => unknown;

/** `compose(f, g)(x)` is `f(g(x))`. */
export const compose =
  (...functions: Callable[]): Callable =>
  (...args) =>
    functions.reduceRight((values, next) => [next(...values)], args)[0];

/** Collects arguments over any number of calls, until there are as many as `fn` has parameters. */
export function curry(fn: Callable): Callable {
  const collect = (held: unknown[]): Callable =>
    function (this: unknown, ...args) {
      const all = [...held, ...args];
      return all.length >= fn.length ? fn.apply(this, all) : collect(all);
    };
  return collect([]);
}
