import type * as Tree from '../../tree/nodes.js';

/** What `super` needs to know of the method that it stands in. */
export interface Method {
  isConstructor: boolean;
  /** The key as the class has it. A `super` makes it keep its value in a variable, if it is not `stable`. */
  key: Tree.Member | Tree.Index;
  stable: boolean;
  /** In a constructor, what follows each call of `super`: the binding of methods, and the `@` parameters. */
  afterSuper: Tree.Expression[];
  /** The variable of each of a constructor's `@` parameters. */
  fields: ReadonlyMap<string, string> | null;
}

/** The function whose code is being written: the user's, a wrapper, or the file's. */
export class Frame {
  isTopLevel = false;
  /** Where its code first yields, and whether it awaits. These decide its keywords once its body is written. */
  yieldsAt: number | null = null;
  awaits = false;

  constructor(
    readonly isArrow: boolean,
    /** What the user's `this` is written as: itself, or in a class's body the name of the class. */
    public self: string,
    readonly method: Method | null,
  ) {}

  /** The `this` to hand to a wrapper that is called from here. */
  get receiver(): string {
    return this.isArrow ? this.self : 'this';
  }
}
