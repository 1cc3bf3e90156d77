import type { Sandbox } from '../../source/host.js';

type Evaluate = (this: object, scope: object, script: string) => unknown;

/**
 * A worker cannot make a fresh realm, so scripts get a global object of their own that inherits the built-ins. Nor can
 * it interrupt itself: the page keeps the time limit, by ending the worker.
 */
export function createSandbox(): Sandbox {
  const scope = Object.create(null) as Record<string, unknown>;
  const global = new Proxy(scope, {
    get: (_, name: string): unknown => (name in scope ? scope[name] : Reflect.get(globalThis, name)),
  });
  scope.globalThis = global;
  const evaluate = new Function('with (arguments[0]) return eval(arguments[1])') as Evaluate;
  return { run: (script) => evaluate.call(global, scope, script) };
}
