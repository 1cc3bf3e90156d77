// The compiler looks a name up in the namespaces that are written around it. Only a callback that was written
// elsewhere needs more: while it runs, the names are lent to every context.
import { shared, type Names } from './record.js';
import type { StdParts } from './std.js';
import { Group, kindOf, type Callback } from './usage.js';

/** A namespace that is not in force. */
export const noNames: Names = Object.create(null) as Names;

/** Lets a function, such as `std::ns`, stand for the namespace that it makes. */
const MAKES_NAMESPACE = Symbol.for('rewc.makesNamespace');

export function namespace(source: unknown, callback?: Callback): Group {
  const given = typeof source === 'function' && MAKES_NAMESPACE in source ? (source as unknown as Callback)() : source;
  if (kindOf(given) !== 'namespace') return new Group([given, callback], 'namespace');
  const { items, ...properties } = given as Group;
  return new Group([items[0], callback ?? items[1]], 'namespace', properties);
}

namespace.group = (items: unknown[], properties?: object): Group => new Group(items, 'namespace', properties);

/** `std::ns` */
export function nsMember({ library }: StdParts): unknown {
  const ns = (callback?: Callback): unknown => (callback ? namespace(library, callback) : library);
  return Object.assign(ns, { [MAKES_NAMESPACE]: true });
}

/** The objects whose properties a namespace offers: itself and its prototypes, short of those that all share. */
function holdersOf(names: object): object[] {
  const holders: object[] = [];
  const isCommon = (holder: unknown): boolean => holder === Object.prototype || holder === Function.prototype;
  for (let holder: object | null = names; holder && !isCommon(holder); holder = Reflect.getPrototypeOf(holder)) {
    holders.push(holder);
  }
  return holders;
}

/** `name in names`, but for what every object, function or instance has without its author's doing. */
export function offers(names: object, name: string): boolean {
  if (
    name === 'constructor' ||
    (typeof names === 'function' && /^(?:name|length|prototype|arguments|caller)$/.test(name))
  ) {
    return Object.prototype.propertyIsEnumerable.call(names, name);
  }
  return holdersOf(names).some((holder) => Object.hasOwn(holder, name));
}

/** A namespace's function, to be called on the namespace. */
export function methodOf(names: Names, name: string): unknown {
  const value = names[name];
  return typeof value === 'function' ? (...args: unknown[]) => Reflect.apply(value, names, args) as unknown : value;
}

export function offeredNames(names: object): string[] {
  const all = new Set(holdersOf(names).flatMap((holder) => Object.getOwnPropertyNames(holder)));
  return [...all].filter((name) => offers(names, name));
}

/** Makes `holder[name]` stand for the namespace's property. */
export function forward(holder: object, name: string, names: Names): void {
  const set = (value: unknown): unknown => (names[name] = value);
  Object.defineProperty(holder, name, { get: () => names[name], set, configurable: true });
}

function whileLent(names: Names, action: () => unknown): unknown {
  const contexts = [...shared.records.values()].map(({ context }) => context);
  // Plain CoffeeScript has no context, so it finds the names among the globals.
  const holdersFor = (name: string): object[] => [
    shared.attached,
    ...(name in globalThis && !(name in shared.attached) ? [] : [globalThis]),
    ...contexts.filter((context) => Object.hasOwn(context, name)),
  ];
  const undoings = offeredNames(names).flatMap((name) =>
    holdersFor(name).map((holder) => {
      const before = Object.getOwnPropertyDescriptor(holder, name);
      forward(holder, name, names);
      return () => (before ? Object.defineProperty(holder, name, before) : Reflect.deleteProperty(holder, name));
    }),
  );
  try {
    return action();
  } finally {
    for (const undo of undoings) undo();
  }
}

/**
 * `using namespace`. `bind` hands the compiled code the names for the functions inside the statement, and those for
 * the rest of its block. `isInline` says that the callback is one of those functions.
 */
export function enterNamespace(
  group: Group,
  bind: (inside: Names, after: Names) => void,
  isInline: boolean,
  given?: unknown,
): unknown {
  const [names, callback = given] = group.items as [Names, unknown];
  if (Object(names) !== names) throw new TypeError(`a namespace must be an object, not ${String(names)}`);
  if (callback != null && typeof callback !== 'function')
    throw new TypeError("a namespace's callback must be a function");
  bind(names, callback ? noNames : names);
  group.onUse?.();
  const run = (): unknown => (callback as Callback | undefined)?.call(names);
  const result = isInline || !callback ? run() : whileLent(names, run);
  group.onAfterUse?.();
  return result;
}
