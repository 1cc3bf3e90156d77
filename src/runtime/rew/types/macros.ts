// Macros, which an annotation calls as `Macro(name, fn, args...)`.
import { describedType, expectType, typeis } from '../../std/types.js';

type Callable = (...args: unknown[]) => unknown;
type Macro = (name: string, fn: Callable, ...args: unknown[]) => unknown;

function expectFunction(fn: unknown, user: string): void {
  if (typeof fn !== 'function') throw new TypeError(`\`${user}\` takes a name and then a function, as in @{${user}}.`);
}

/** Any function can serve as a macro, so marking one changes nothing. */
export function macro(_name: string, fn: Macro): Macro {
  expectFunction(fn, 'macro');
  return fn;
}

const partsOf = (name = ''): string[] => name.split(/::|\./);
macro.parts = partsOf;
macro.parent = (name?: string) => partsOf(name)[0];
macro.child = (name?: string) => partsOf(name).at(-1);

/** Gives a function a result type, or parameter types and a result type. A converter converts what does not fit it. */
export function proto(name: string, fn: Callable, ...given: unknown[]): Callable {
  expectFunction(fn, 'proto');
  const types = given.filter((item) => item !== 'strict');
  const isStrict = types.length < given.length;
  const [parameters, result] = types.length > 1 ? [[types[0]].flat(), types[1]] : [[], types[0]];

  function conform(value: unknown, type: unknown, subject: string): unknown {
    if (type === undefined || typeis(value, type)) return value;
    if (isStrict) expectType(value, type, `${subject} of ${name || 'the function'}`);
    return typeof type === 'function' && describedType(type) ? type(value) : value;
  }
  return function (this: unknown, ...args) {
    const passed = args.map((value, index) => conform(value, parameters[index], `Argument ${index + 1}`));
    return conform(fn.apply(this, passed), result, 'The result');
  };
}

proto.strict = (name: string, fn: Callable, ...types: unknown[]): Callable => proto(name, fn, 'strict', ...types);

/** Makes a function a constructor that `::new` calls. A further macro, with its arguments, may follow in the annotation. */
proto.class =
  (parent?: { prototype?: object }): Macro =>
  (name, fn, next, ...args) => {
    expectFunction(fn, 'proto.class()');
    const members = fn.prototype as object;
    if (parent?.prototype) Object.setPrototypeOf(members, parent.prototype);
    const create = (...values: unknown[]): unknown => Reflect.construct(fn, values);
    Object.defineProperty(members, 'new', { value: create, writable: true, configurable: true });
    return typeof next === 'function' ? next(name, fn, ...args) : fn;
  };
