type Callable = (...args: unknown[]) => unknown;

/** Gives what a macro returned the name of the function that it stands for. A frozen function keeps its own. */
export function keepName<Value>(value: Value, name: string): Value {
  if (typeof value === 'function') Reflect.defineProperty(value, 'name', { value: name, configurable: true });
  return value;
}

/** Passes on a call that came before the macro was applied. */
export function forwardCall(target: Callable, self: unknown, args: unknown[], newTarget: unknown): unknown {
  return newTarget ? Reflect.construct(target, args) : Reflect.apply(target, self, args);
}
