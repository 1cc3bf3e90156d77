// The JavaScript for what JSON or YAML can hold. YAML's anchors let two places share an object, or one hold itself.
import { keyCode, quote } from '../../edits.js';

const isObject = (value: unknown): value is object => Object(value) === value;

function sharedIn(root: unknown): object[] {
  const seen = new Set<object>();
  const shared = new Set<object>();
  const visit = (value: unknown): void => {
    if (!isObject(value)) return;
    if (seen.has(value)) return void shared.add(value);
    seen.add(value);
    if (!(value instanceof Uint8Array))
      for (const item of value instanceof Set ? value : Object.values(value)) visit(item);
  };
  visit(root);
  return [...shared];
}

const isFilledLater = (value: object): boolean => !(value instanceof Set || value instanceof Uint8Array);

export function literalCode(root: unknown): string {
  const shared = sharedIn(root);
  const names = new Map(shared.map((value, index) => [value, `anchor${index + 1}`]));
  const use = (value: unknown): string => (isObject(value) && names.get(value)) || spell(value, use);
  if (shared.length === 0) return use(root);
  const empty = shared.map((value) => (Array.isArray(value) ? '[]' : isFilledLater(value) ? '{}' : spell(value, use)));
  const fills = shared
    .filter(isFilledLater)
    .map((value) => `globalThis.Object.assign(${use(value)}, ${spell(value, use)})`);
  return `((${[...names.values()].join(', ')}) => (${[...fills, use(root)].join(', ')}))(${empty.join(', ')})`;
}

function spell(value: unknown, use: (item: unknown) => string): string {
  if (typeof value === 'string') return quote(value);
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : value === undefined ? 'void 0' : String(value);
  if (value instanceof Uint8Array) return `new globalThis.Uint8Array([${value.join(', ')}])`;
  if (value instanceof Set) return `new globalThis.Set([${[...value].map(use).join(', ')}])`;
  if (Array.isArray(value)) return `[${value.map(use).join(', ')}]`;
  const entries = Object.entries(value).map(
    ([key, item]) => `${key === '__proto__' ? '["__proto__"]' : keyCode(key)}: ${use(item)}`,
  );
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}
