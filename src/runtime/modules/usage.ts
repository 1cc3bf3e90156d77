import { put } from './record.js';

export type Callback = (...args: unknown[]) => unknown;

/** Tells what `using` was given, whichever copy of the runtime made it. */
export const KIND = Symbol.for('rewc.usage');

export const kindOf = (value: unknown): unknown => (value as Record<symbol, unknown> | undefined)?.[KIND];

/** Arguments for `using` or `namespace`, kept for later. */
export class Group {
  declare onUse?: () => void;
  declare onAfterUse?: () => void;

  constructor(
    readonly items: unknown[],
    kind: 'group' | 'namespace',
    properties: object = {},
  ) {
    Object.defineProperty(this, KIND, { value: kind });
    for (const [name, value] of Object.entries(properties)) put(this, name, value);
  }

  with(properties: object): Group {
    return new Group(this.items, kindOf(this) as 'group' | 'namespace', properties);
  }
}

/** Something that `using` triggers. */
export class Usage {
  readonly name: string;
  readonly trigger: Callback;
  /** Whether `__using__` keeps the result. */
  readonly save: boolean;

  /** As a declarator, `Usage('name') u = trigger` passes the trigger first. */
  constructor(first?: string | Callback, second?: string | Callback, save = true) {
    const [name, trigger] = typeof first === 'function' ? [second, first] : [first, second];
    this.name = typeof name === 'string' ? name : '';
    this.trigger = typeof trigger === 'function' ? trigger : () => undefined;
    this.save = save && this.name !== '';
    Object.defineProperty(this, KIND, { value: 'usage' });
  }

  create(name: string, trigger: Callback, save?: boolean): Usage {
    return new Usage(name, trigger, save);
  }

  group(...items: unknown[]): Group {
    return new Group(items, 'group');
  }

  merge(...usages: Usage[]): Usage {
    if (usages.some((usage) => kindOf(usage) !== 'usage')) throw new TypeError('Usage::merge takes only usages');
    const name = usages.map((usage) => usage.name).join('-');
    return new Usage(name, (...args) => usages.map((usage) => usage.trigger(...args)));
  }
}
