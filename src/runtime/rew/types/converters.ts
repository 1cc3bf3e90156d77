// The core converters and `typedef`, with `or` to list alternatives. They are copies, which leaves the core's as they are.
import * as core from '../../std/convert.js';
import { Type } from '../../std/type.js';
import { isType, typedef as coreTypedef } from '../../std/types.js';

const withOr = <Value extends object>(type: Value): Value =>
  Object.defineProperty(type, 'or', { value: (...others: unknown[]) => [type, ...others] });

function converter(name: string, convert: (value: unknown) => unknown, type: Type): (value: unknown) => unknown {
  const copy = Object.assign((value: unknown) => convert(value), { type });
  return withOr(Object.defineProperty(copy, 'name', { value: name }));
}

export const int = converter('int', core.int, core.int.type);
export const float = converter('float', core.float, core.float.type);
export const num = converter('num', core.num, core.num.type);
export const str = converter('str', core.str, core.str.type);
export const bool = converter('bool', core.bool, core.bool.type);
export const long = converter('long', (value) => BigInt(value as string), new Type(0n));

/** In rew's Rust edition any `function` may be a constructor, so as a sample it stands for its instances. */
function asType(sample: unknown): unknown {
  if (typeof sample !== 'function' || isType(sample) || !sample.prototype) return sample;
  return Object.defineProperty(() => {}, Symbol.hasInstance, { value: (value: unknown) => value instanceof sample });
}

export const typedef = (sample: unknown, strict?: boolean): Type => withOr(coreTypedef(asType(sample), strict));
