// The context of a module of the Rust edition. It inherits nothing from an importer, only what was made public.
import { put, shared, sharedValue, type ModuleRecord, type Names } from '../modules/record.js';

export interface Package {
  readonly name: string;
  prototype: Names;
}

export const made = sharedValue('rust', () => ({
  /** What `using public` runs on the context of each module that starts later. */
  usages: [] as ((context: Names) => unknown)[],
  /** The outermost packages of each app, by their names. */
  packages: new Map<string | undefined, Map<string, Package>>(),
}));

export function startModule(record: ModuleRecord): ModuleRecord {
  const { context, packageName } = record;
  Object.setPrototypeOf(context, shared.attached);
  for (const [name, value] of made.packages.get(packageName) ?? []) put(context, name, value);
  for (const usage of made.usages) usage(context);
  return record;
}

export const instantiateFor =
  () =>
  (...args: unknown[]): unknown =>
    Reflect.construct(args.pop() as new () => unknown, args);
