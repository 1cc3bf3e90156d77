// `package a::b`, and how a module hands its packages to its importers.
import { publish } from '../modules/exports.js';
import { isModule, peek, viewOf } from '../modules/imp.js';
import { isObject, put, type ModuleRecord, type Names } from '../modules/record.js';
import { made, type Package } from './context.js';

const IS_PACKAGE = Symbol.for('rewc.package');

export const isPackage = (value: unknown): value is Package => peek(value, IS_PACKAGE) === true;

/** The packages that a module has made public. */
const PUBLIC = Symbol.for('rewc.publicPackages');

function createPackage(name: string, packageName: string | undefined): Package {
  const created = { prototype: {}, name, packageName };
  const define = (key: string, value: unknown): unknown => put(created.prototype, key, value);
  return Object.defineProperties(created, { [IS_PACKAGE]: { value: true }, define: { value: define } });
}

export const packageFor =
  ({ context, packageName }: ModuleRecord) =>
  (path: string): Package => {
    const outermost = made.packages.get(packageName) ?? new Map<string, Package>();
    made.packages.set(packageName, outermost);
    const names = path.split(/::|\./);
    let parent: Package | undefined;
    names.forEach((name, index) => {
      const known = index === names.length - 1 ? undefined : parent ? parent.prototype[name] : outermost.get(name);
      const current = isPackage(known) ? known : createPackage(name, packageName);
      if (parent) put(parent.prototype, name, current);
      else outermost.set(name, current);
      parent = put(context, name, current);
    });
    return parent as Package;
  };

/** `native value` and `native name, value` */
export const declareFor =
  (record: ModuleRecord) =>
  (first: unknown, second?: unknown): unknown => {
    const value = second ?? first;
    const name = second === undefined ? (value as Names | undefined)?.name : first;
    if (typeof name !== 'string' || !name) throw new TypeError("'native' takes a package, or a name and a value");
    publish(record, name, value);
    const exports = record.module?.exports as object;
    if (isPackage(value) && !(PUBLIC in exports)) Object.defineProperty(exports, PUBLIC, { value: new Map() });
    if (isPackage(value)) (peek(exports, PUBLIC) as Map<string, Package>).set(name, value);
    return value;
  };

/** What an importer gets of a module: its one public package, or else all its exports. */
function receive({ context }: ModuleRecord, exports: unknown): unknown {
  const packages = (peek(exports, PUBLIC) ?? new Map()) as Map<string, Package>;
  for (const [name, value] of packages) put(context, name, value);
  if (packages.size === 1) return [...packages.values()][0];
  return isObject(exports) && isModule(exports) ? viewOf(exports) : exports;
}

export const importedFor =
  (record: ModuleRecord) =>
  (exports: unknown): unknown =>
    receive(record, exports);

/** The same as the namespace of an `import`. */
export function importedBy(record: ModuleRecord, exports: unknown): object {
  const whole = receive(record, exports);
  const names = isPackage(whole) || !isObject(whole) ? (Object(exports) as object) : whole;
  return new Proxy(names, { get: (_, name) => (name === 'default' ? whole : (Reflect.get(names, name) as unknown)) });
}
