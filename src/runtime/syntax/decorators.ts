// Decorators, by the steps of the TC39 proposal. Compiled code makes one `Decorations` each time it defines a class.
type Callable = (this: unknown, ...args: unknown[]) => unknown;
type Target = Record<PropertyKey, unknown>;
type Class = Callable & Target & { prototype: Target };

interface Member {
  kind: 'method' | 'getter' | 'setter' | 'field';
  static: boolean;
  decorators: Callable[];
  key: unknown;
}

/** What a field's decorators asked for. */
interface Field {
  initializers: Callable[];
  added: Callable[];
}

function callable(value: unknown, what: string): Callable {
  if (typeof value !== 'function') throw new TypeError(`${what} must be a function`);
  return value as Callable;
}

/** Applies decorators from the innermost out. `accept` takes what one returns and gives what the next one gets. */
function decorate(
  decorators: Callable[],
  value: unknown,
  describe: () => object,
  added: Callable[],
  accept = (result: Callable): unknown => result,
): unknown {
  for (const decorator of [...decorators].reverse()) {
    let isDone = false;
    const addInitializer = (initializer: unknown): void => {
      if (isDone) throw new TypeError('addInitializer cannot be called after the decorator has returned');
      added.push(callable(initializer, 'an initializer'));
    };
    const result = callable(decorator, 'a decorator')(value, { ...describe(), addInitializer });
    isDone = true;
    if (result !== undefined)
      value = accept(callable(result, "unless it ends with a bare 'return', a decorator's result"));
  }
  return value;
}

function run(initializers: Callable[], self: unknown): void {
  for (const initializer of initializers) initializer.call(self);
}

function accessTo(key: PropertyKey, kind: Member['kind']): object {
  const has = (owner: Target): boolean => key in owner;
  const get = (owner: Target): unknown => owner[key];
  const set = (owner: Target, value: unknown): void => void (owner[key] = value);
  return kind === 'field' ? { has, get, set } : kind === 'setter' ? { has, set } : { has, get };
}

/** Where a property's descriptor holds each kind of function. */
const SLOTS = { method: 'value', getter: 'get', setter: 'set' } as const;

/** `@@owner.name` is called as a method. */
export function methodOf(owner: Target, name: string): Callable {
  return callable(owner[name], 'a decorator').bind(owner);
}

export class Decorations {
  readonly keys: PropertyKey[];
  private readonly fields: Field[];
  private readonly added = { class: [] as Callable[], static: [] as Callable[], instance: [] as Callable[] };
  /** The class that the decorators returned. */
  result: unknown;

  constructor(
    private readonly name: string,
    private readonly decorators: Callable[],
    readonly parent: Target | null | undefined,
    private readonly members: Member[],
  ) {
    this.keys = members.map(({ key }) => (typeof key === 'symbol' ? key : String(key)));
    this.fields = members.map(() => ({ initializers: [], added: [] }));
  }

  /** Runs when the class has its methods and none of its fields. Gives the class that takes its place. */
  apply(original: Class): unknown {
    const { name } = this;
    if (typeof original.name === 'string') Object.defineProperty(original, 'name', { value: name });
    const metadataKey = (Symbol as { metadata?: symbol }).metadata;
    const metadata = metadataKey && (Object.create((this.parent?.[metadataKey] as object) ?? null) as object);

    for (const isField of [false, true]) {
      for (const owner of [original, original.prototype]) {
        this.members.forEach((member, index) => {
          const isDue = (member.kind === 'field') === isField && member.static === (owner === original);
          if (isDue) this.applyTo(index, owner, metadata);
        });
      }
    }
    this.result = decorate(this.decorators, original, () => ({ kind: 'class', name, metadata }), this.added.class);
    if (metadataKey) define(this.result, metadataKey, metadata);
    return this.result;
  }

  private applyTo(index: number, owner: Target, metadata: object | undefined): void {
    const { kind, static: isStatic, decorators } = this.members[index];
    const name = this.keys[index];
    const describe = () => ({
      kind,
      name,
      static: isStatic,
      private: false,
      access: accessTo(name, kind),
      metadata,
    });
    if (kind === 'field') {
      const { initializers, added } = this.fields[index];
      decorate(decorators, undefined, describe, added, (initializer) => void initializers.unshift(initializer));
    } else {
      const slot = SLOTS[kind];
      const original: unknown = Object.getOwnPropertyDescriptor(owner, name)?.[slot];
      const result = decorate(decorators, original, describe, isStatic ? this.added.static : this.added.instance);
      Object.defineProperty(owner, name, { [slot]: result });
    }
  }

  /** Runs before the static fields are set. */
  startClass(): void {
    run(this.added.static, this.result);
  }

  /** Runs before an instance's fields are set. */
  startInstance(instance: unknown): void {
    run(this.added.instance, instance);
  }

  setField(owner: unknown, index: number, value: unknown): void {
    const { initializers, added } = this.fields[index];
    const self = this.members[index].static ? this.result : owner;
    for (const initializer of initializers) value = initializer.call(self, value);
    define(owner, this.keys[index], value);
    run(added, self);
  }

  /** Runs after the class's body. */
  finish(): unknown {
    run(this.added.class, this.result);
    return this.result;
  }
}

function define(owner: unknown, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, { value, enumerable: true, configurable: true, writable: true });
}
