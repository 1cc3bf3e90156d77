// The `std` object of one module. The compiler hands over the parts of the library that the module can reach.
import { type ModuleRecord, type Names } from './record.js';

/** What each member of `std::` is made from. */
export interface StdParts {
  record: ModuleRecord;
  std: Names;
  /** What `std::ns` offers. */
  library: Names;
  values: Names;
}

interface Parts {
  functions: Names;
  /** `app`, `module` and the like, which a namespace must not put over a program's own. */
  values: Names;
  streams: Names;
  members: Record<string, (parts: StdParts) => unknown>;
  /** A loader for each file of the globals folder. */
  globals: Record<string, () => unknown>;
}

/** `std::__`, whose files are reached with `::` or with a dot. */
function globalsOf(loaders: Parts['globals']): object {
  const files = {};
  for (const [name, get] of Object.entries(loaders)) Object.defineProperty(files, name, { get, enumerable: true });
  return Object.hasOwn(files, 'prototype') ? files : Object.defineProperty(files, 'prototype', { value: files });
}

export function createStd(record: ModuleRecord, { functions, values, streams, members, globals }: Parts): Names {
  const std: Names = { ...functions, ...values };
  const library: Names = { ...functions };
  const made = Object.entries(members).map(([name, make]) => [name, make({ record, std, library, values })]);
  const { ns, ...shared } = {
    ...streams,
    named: (name: string) => (value: unknown) => [name, value],
    ...Object.fromEntries(made),
  } as Names;
  Object.assign(library, shared);
  std.prototype = { ...shared, ns, __: globalsOf(globals) };
  return std;
}
