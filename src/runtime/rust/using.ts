// `using` in the Rust edition, where it changes the module's context.
import { put, type ModuleRecord, type Names } from '../modules/record.js';
import { Group, KIND, kindOf, type Callback } from '../modules/usage.js';
import { made } from './context.js';
import { isPackage } from './packages.js';

/** A value after `public` or `private`, with the arguments that followed it. */
interface Marked {
  child: unknown;
  args: unknown[];
}

interface Usage {
  name: string;
  system: Callback;
}

const ofKind = <Value extends object>(kind: string, value: Value): Value =>
  Object.defineProperty(value, KIND, { value: kind });

function marker(kind: string): object {
  const mark = (child: unknown, ...args: unknown[]): Marked => ofKind(kind, { child, args });
  return Object.assign(mark, { is: (value: unknown) => kindOf(value) === kind });
}

export const publicFor = (): object => marker('public');
export const privateFor = (): object => marker('private');

export const usageFor = (): object => ({
  prototype: { create: (system: Callback): Usage => ofKind('contextUsage', { name: system.name, system }) },
});

/** A package offers itself by its name, unless it has a member `namespace`, and a module of the library its members. */
function namesOf(source: unknown): unknown {
  if (isPackage(source)) {
    const offered = source.prototype.namespace ?? source.name;
    return typeof offered === 'string' ? { [offered]: source } : offered;
  }
  const { prototype, ...others } = Object(source) as Names;
  return typeof source === 'object' && typeof prototype === 'object' && Object.keys(others).length === 0
    ? prototype
    : source;
}

export const namespaceFor =
  () =>
  (source: unknown, callback?: Callback): Group => {
    if (Object(source) !== source) throw new TypeError(`a namespace must be an object, not ${String(source)}`);
    return new Group([namesOf(source), callback], 'namespace');
  };

export const usingFor = ({ context, usings }: ModuleRecord) =>
  function using(subject: unknown, ...args: unknown[]): unknown {
    const kind = kindOf(subject);
    const isMarked = kind === 'public' || kind === 'private';
    const marked = isMarked ? (subject as Marked) : { child: subject, args };
    if (typeof marked.child === 'string') return void put(usings, marked.child, args.length > 0 ? args : true);
    const apply = applierOf(marked);
    apply(context);
    if (kind === 'public') made.usages.push(apply);
    return undefined;
  };

function applierOf({ child, args }: Marked): (context: Names) => unknown {
  if (kindOf(child) === 'contextUsage') return (context) => (child as Usage).system(context, ...args);
  if (kindOf(child) !== 'namespace')
    throw new TypeError(`using takes a name, a usage or a namespace, not ${typeof child}`);
  const names = (child as Group).items[0] as Names;
  return (context) => {
    for (const name in names) put(context, name, names[name]);
  };
}
