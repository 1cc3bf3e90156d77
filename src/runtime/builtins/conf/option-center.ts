import { existsSync, readFileSync } from 'node:fs';
import { decodeStrictly } from '../../modules/decode.js';
import { type Fields, isPlainObject } from '../../std/records.js';
import { yaml, yamls } from '../../std/yaml.js';
import { whileLocked } from './lock.js';
import { writeAtomically } from './write-atomically.js';

/** Options in one YAML file, which is read at each call so that other processes' changes are seen. */
export interface OptionCenter {
  /** The path of the file. */
  readonly root: string;
  get(key: string, fallback?: unknown): unknown;
  set(key: string, value: unknown): boolean;
  /** Says whether there was such an option. */
  remove(key: string): boolean;
  reset(): boolean;
  getAll(asText?: boolean): Fields | string;
}

/** Throws on a damaged file: taking it for empty would let the next `set` destroy it. */
function readOptions(path: string): Fields {
  try {
    const options = yaml(decodeStrictly(readFileSync(path))) ?? {};
    if (isPlainObject(options)) return options;
    throw new TypeError('it must hold `key: value` lines');
  } catch (cause) {
    throw new Error(`conf cannot read ${path}: ${(cause as Error).message}`, { cause });
  }
}

export function optionCenterAt(path: string, defaults?: Fields): OptionCenter {
  const initial = yamls(defaults ?? {});
  const load = (): Fields => (existsSync(path) ? readOptions(path) : (yaml(initial) as Fields));
  const save = (text: string): boolean => {
    writeAtomically(path, text);
    return true;
  };
  if (defaults && !existsSync(path)) whileLocked(path, () => existsSync(path) || save(initial));

  return {
    root: path,
    get(key, fallback) {
      const options = load();
      return Object.hasOwn(options, key) ? options[key] : fallback;
    },
    set: (key, value) => whileLocked(path, () => save(yamls({ ...load(), [key]: value }))),
    remove: (key) =>
      whileLocked(path, () => {
        const options = load();
        return Object.hasOwn(options, key) && Reflect.deleteProperty(options, key) && save(yamls(options));
      }),
    reset: () => whileLocked(path, () => save(initial)),
    getAll: (asText) => (asText ? yamls(load()) : load()),
  };
}
