/** The value of a `let`, a `const` or a class before its declaration, and of `this` before `super`. */
export const UNSET = Symbol('unset');

export interface Binding {
  value: unknown;
  isConstant?: boolean;
  /** Whether the compiler declared it for a name that the user only uses, such as `print`. */
  isHidden?: boolean;
}

export class Scope {
  readonly bindings = new Map<string, Binding>();

  /** `owner` is the frame whose code made it. */
  constructor(
    readonly parent: Scope | undefined,
    readonly owner: object,
  ) {}

  find(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.parent?.find(name);
  }

  /** Each turn of a `for (let …)` has variables of its own. */
  copy(): Scope {
    const copy = new Scope(this.parent, this.owner);
    for (const [name, binding] of this.bindings) copy.bindings.set(name, { ...binding });
    return copy;
  }
}
