import { tmpdir } from 'node:os';
import { packageOf } from './package.js';
import { rewRoot } from './root.js';

/** The variables that rew supplies where the environment lacks them. */
const SUPPLIED = new Map([
  ['REW_ROOT', rewRoot],
  ['REW_TEMP_DIR', tmpdir],
]);

const get = (name: string): string | undefined =>
  Object.hasOwn(process.env, name) ? process.env[name] : SUPPLIED.get(name)?.();

const members = {
  get,
  has: (name: string): boolean => get(name) !== undefined,
  keys: (): string[] => [...new Set([...SUPPLIED.keys(), ...Object.keys(process.env)])],
  set(name: string, value: unknown) {
    process.env[name] = String(value);
    return members;
  },
  delete(name: string) {
    Reflect.deleteProperty(process.env, name);
    return members;
  },
};

export const env = packageOf(members);
