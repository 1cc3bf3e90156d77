// Helpers that are written into the output itself, because plain CoffeeScript needs them and gets no runtime.
// A program may have its own `Symbol` or `Promise`, so they take those from `globalThis`.

type Helper = (nameOf: (helper: string) => string) => string;

export const HELPERS = {
  /** Marks the exports of CommonJS output that is still waiting, with a promise of what they will be. */
  READY: () => 'globalThis.Symbol.for("rewc.ready")',

  /** What `import` sees of a `module.exports`. As in Node, a foreign module's `default` is all of it, unless it has one and says that it stands for an ES module. */
  asNamespace: () => `(value, isForeign) => {
  const tag = globalThis.Symbol.toStringTag;
  if (tag in Object(value) && value[tag] === "Module") return value;
  if (value?.__esModule && (!isForeign || "default" in value)) return value;
  const namespace = { __proto__: Object(value), default: value };
  const names = Object(value) === value && !globalThis.Array.isArray(value) ? Object.keys(value) : [];
  for (const name of names) {
    if (!isForeign || name !== "default") Object.defineProperty(namespace, name, { enumerable: true, get: () => value[name] });
  }
  return namespace;
}`,

  /** That `default` alone. */
  defaultOf: () =>
    '(value) => value?.[globalThis.Symbol.toStringTag] === "Module" || (value?.__esModule && "default" in value) ? value.default : value',

  /** What `import` sees of the "module.exports" of an ES module, which in a cycle may not have started yet. */
  lazyNamespace: (nameOf) => `(read) => {
  const current = () => ${nameOf('asNamespace')}(read());
  return read() !== void 0 ? current() : new globalThis.Proxy({}, {
    get: (_, name) => (name === "default" ? current() : Object(read()))[name],
    has: (_, name) => name in current(),
    ownKeys: () => globalThis.Reflect.ownKeys(current()),
    getOwnPropertyDescriptor: (_, name) => ({ value: current()[name], enumerable: true, configurable: true })
  });
}`,

  exportAll: () => `(exports, from) => {
  for (const name of Object.keys(from)) {
    if (name === "default" || name === "__esModule" || Object.hasOwn(exports, name)) continue;
    Object.defineProperty(exports, name, { enumerable: true, get: () => from[name] });
  }
}`,

  isWaiting: (nameOf) => `(...modules) => modules.some((exports) => ${nameOf('READY')} in exports)`,

  whenReady: (nameOf) => `(...modules) =>
  globalThis.Promise.all(modules.map((exports) => exports[${nameOf('READY')}]?.then(${nameOf('asNamespace')}) ?? exports))`,

  importLater: (nameOf) => `(load) =>
  globalThis.Promise.resolve().then(load).then((exports) => exports?.[${nameOf('READY')}] ?? exports).then(${nameOf('asNamespace')})`,

  /** Runs a module's body: an async function, or a generator that yields once if its imports are still waiting. */
  runModule: (nameOf) => `(self, body) => {
  const run = body.call(self);
  const step = run.next?.();
  if (step?.done) return;
  const ended = step ? step.value.then((modules) => run.next(modules)) : run;
  if (typeof module !== "object") return;
  const marked = Object(module.exports);
  const ready = ended.then(() => (delete marked[${nameOf('READY')}], module.exports));
  globalThis.Reflect.defineProperty(marked, ${nameOf('READY')}, { value: ready, configurable: true });
}`,
} satisfies Record<string, Helper>;
