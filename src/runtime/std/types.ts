import { isObject, isPlainObject } from './records.js';
import { kindOf, Type } from './type.js';

type Callable = (...args: unknown[]) => unknown;

interface Signature {
  returnType?: unknown;
  argumentsTypes?: unknown[];
}

const isCallable = (value: unknown): value is Callable => typeof value === 'function';

/** The type that a `typedef`, or a converter such as `int`, stands for. */
export function describedType(value: unknown): Type | undefined {
  const type = isCallable(value) && 'type' in value ? value.type : value;
  return type instanceof Type ? type : undefined;
}

/** Whether a value names a type, as a class or a struct does and an ordinary function does not. */
export function isType(value: unknown): boolean {
  if (describedType(value)) return true;
  if (!isCallable(value)) return false;
  // Classes and built-in constructors are the functions whose `prototype` cannot be replaced.
  const isClass = Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
  return isClass || Object.hasOwn(value, Symbol.hasInstance);
}

export function nameOfType(type: unknown): string {
  if (Array.isArray(type)) return type.map(nameOfType).join(' or ');
  return describedType(type)?.type ?? (isCallable(type) ? type.name : kindOf(type));
}

export const typedef = (sample: unknown, strict = false): Type =>
  new Type(describedType(sample)?.defaultValue ?? sample, strict);

export const typei = (value: unknown, parent: Callable): boolean => value != null && Object(value) instanceof parent;

export const typex = (child: unknown, parent: Callable): boolean =>
  child === parent || (isCallable(child) && child.prototype instanceof parent);

function fitsSample(value: unknown, sample: unknown, strict: boolean): boolean {
  if (isType(sample)) return typeis(value, sample);
  if (kindOf(value) !== kindOf(sample)) return false;
  if (!isObject(sample) || !isObject(value) || Array.isArray(sample)) return true;
  const { constructor } = sample;
  if (!isPlainObject(sample) && !(value instanceof constructor)) return false;
  if (strict && Object.keys(value).some((key) => !Object.hasOwn(sample, key))) return false;
  return Object.entries(sample).every(([key, part]) => fitsSample(value[key], part, strict));
}

/** `type` is a `typedef`, a converter, a class, a struct, a sample value, or a list of which any may fit. */
export function typeis(value: unknown, type: unknown): boolean {
  if (Array.isArray(type)) return type.some((choice) => typeis(value, choice));
  const described = describedType(type);
  if (described) return fitsSample(value, described.defaultValue, described.strict);
  return isCallable(type) ? typei(value, type) : fitsSample(value, type, false);
}

export function expectType(value: unknown, type: unknown, subject: string): void {
  if (!typeis(value, type)) throw new TypeError(`${subject} must be ${nameOfType(type)}, but is ${kindOf(value)}.`);
}

/** Checks a function at each call. Beside it, in any place, come its return type and then its parameters' types. */
export function typef(...parts: unknown[]): Callable & Signature {
  const body = parts.findLast((part) => isCallable(part) && !isType(part));
  if (!isCallable(body)) throw new TypeError('`typef` needs a function, as in `typef int, (n) -> n + 1`.');
  const [returnType, argumentsTypes] = parts.filter((part) => part !== body) as [unknown?, unknown[]?];
  const name = body.name || 'the function';

  function checked(this: unknown, ...args: unknown[]): unknown {
    argumentsTypes?.forEach((type, index) => expectType(args[index], type, `Argument ${index + 1} of ${name}`));
    const result = (body as Callable).apply(this, args);
    if (returnType != null) expectType(result, returnType, `The result of ${name}`);
    return result;
  }
  Object.defineProperties(checked, { name: { value: body.name }, length: { value: body.length } });
  return Object.assign(checked, { returnType, argumentsTypes });
}

/** Whether `typef` made `fn` with these types. */
typef.is = (fn: Signature, returnType: unknown, argumentsTypes?: unknown[]): boolean =>
  isCallable(fn) &&
  'returnType' in fn &&
  fn.returnType === returnType &&
  (!argumentsTypes ||
    (argumentsTypes.length === fn.argumentsTypes?.length &&
      argumentsTypes.every((type, index) => type === fn.argumentsTypes?.[index])));
