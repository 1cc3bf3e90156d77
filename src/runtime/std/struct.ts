import { deepClone } from './objects.js';
import { type Fields, isPlainObject, setOwn } from './records.js';
import { kindOf, Type } from './type.js';
import { describedType, expectType, isType } from './types.js';

export interface Struct {
  /** `extra` is added as it is. */
  (fields?: Fields, extra?: Fields): Fields;
  /** A struct with further fields, whose instances are also instances of this one. */
  extends(template: Fields): Struct;
}

const ANY = '!any';

function defaultOf(sample: unknown): unknown {
  if (sample === ANY) return null;
  const value = describedType(sample)?.defaultValue ?? sample;
  return isType(value) ? null : deepClone(value);
}

function check(name: string, value: unknown, sample: unknown): void {
  if (sample === ANY || sample == null) return;
  // Null may stand for any object.
  if (value === null && typeof defaultOf(sample) === 'object') return;
  // A default says what kind of value the field holds, not which properties that value has.
  const type = isType(sample) ? sample : new Type(kindOf(sample) === 'object' ? {} : sample);
  expectType(value, type, `The field \`${name}\``);
}

function defineStruct(template: Fields, ancestors: readonly WeakSet<object>[]): Struct {
  const instances = new WeakSet<object>();
  const lineage = [...ancestors, instances];

  function create(fields?: Fields, extra?: Fields): Fields {
    const instance: Fields = {};
    for (const [name, sample] of Object.entries(template)) {
      if (name.startsWith('@') && typeof sample === 'function') {
        setOwn(instance, name.slice(1), sample(fields?.[name.slice(1)]));
        continue;
      }
      const given = name in Object.prototype && !Object.hasOwn(fields ?? {}, name) ? undefined : fields?.[name];
      if (given !== undefined) check(name, given, sample);
      setOwn(instance, name, given === undefined ? defaultOf(sample) : given);
    }
    for (const [name, value] of isPlainObject(extra) ? Object.entries(extra) : []) setOwn(instance, name, value);
    for (const members of lineage) members.add(instance);
    return instance;
  }
  create.extends = (more: Fields): Struct => defineStruct({ ...template, ...more }, lineage);
  return Object.defineProperties(create, {
    name: { value: 'struct' },
    [Symbol.hasInstance]: { value: (value: object) => instances.has(value) },
  });
}

export const struct = (template: Fields = {}): Struct => defineStruct(template, []);

struct.inherits = (parent: Struct, template: Fields): Struct => parent.extends(template);
