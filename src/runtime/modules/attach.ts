// What is attached is both a global, for plain code, and at the end of every context, where it hides a core function.
import { namedValues } from './named-values.js';
import { put, shared, sharedValue } from './record.js';

/** For each attached name, the global that it replaced. */
const replaced = sharedValue('replaced', () => new Map<string, PropertyDescriptor | undefined>());

function attach(...args: unknown[]): boolean {
  for (const [name, value] of namedValues('std::attach', args)) {
    if (!replaced.has(name)) replaced.set(name, Object.getOwnPropertyDescriptor(globalThis, name));
    put(globalThis, name, value);
    put(shared.attached, name, value);
  }
  return true;
}

function detach(nameOrValue: unknown): boolean {
  const names = [...replaced.keys()];
  const name = names.find((key) => key === nameOrValue) ?? names.find((key) => shared.attached[key] === nameOrValue);
  if (name === undefined) return false;
  const before = replaced.get(name);
  if (before) Object.defineProperty(globalThis, name, before);
  else Reflect.deleteProperty(globalThis, name);
  Reflect.deleteProperty(shared.attached, name);
  return replaced.delete(name);
}

export const attachMember = (): unknown => attach;
export const detachMember = (): unknown => detach;
