// Unlike the core `struct`, this one makes instances with `::new` and does not check their fields.
import { deepClone } from '../../std/objects.js';
import { type Fields, isObject, setOwn } from '../../std/records.js';
import { describedType, isType } from '../../std/types.js';

type Create = (fields?: Fields, extra?: Fields) => Fields;

const structs = new WeakSet<object>();

const isStruct = (value: unknown): value is Create => structs.has(value as object);

function valueOf(given: unknown, sample: unknown): unknown {
  if (isStruct(sample)) return given === null || given instanceof sample ? given : sample(given as Fields | undefined);
  if (given !== undefined) return given;
  const value = describedType(sample)?.defaultValue ?? sample;
  return sample === '!any' || isType(value) ? null : deepClone(value);
}

export function struct(template: Fields = {}): Create {
  const instances = new WeakSet<object>();

  const create: Create = (fields, extra) => {
    const given = (name: string): unknown =>
      name in Object.prototype && !Object.hasOwn(fields ?? {}, name) ? undefined : fields?.[name];
    const instance: Fields = {};
    for (const [name, sample] of Object.entries(template)) {
      const isComputed = name.startsWith('@') && typeof sample === 'function';
      if (isComputed) setOwn(instance, name.slice(1), sample(given(name.slice(1))));
      else setOwn(instance, name, valueOf(given(name), sample));
    }
    for (const [name, value] of isObject(extra) ? Object.entries(extra) : []) setOwn(instance, name, value);
    instances.add(instance);
    return instance;
  };
  structs.add(create);
  return Object.defineProperties(create, {
    name: { value: 'struct' },
    prototype: { value: { new: create, extends: (more: Fields) => struct({ ...template, ...more }) } },
    [Symbol.hasInstance]: { value: (value: object) => instances.has(value) },
  });
}
