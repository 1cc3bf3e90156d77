// What is known of each variable. `resolve.ts` finds it out, and the later steps only read it.
import type * as Tree from '../../tree/nodes.js';

/** What becomes of a value: it is used (null), it is dropped, or it is what a function returns. */
export type Fate = null | 'dropped' | Home;

/** All the mentions of one name in a function and in the functions inside it. */
export class Variable {
  /** CoffeeScript declares one that is `assigned`. One that is `given` is a parameter, or has a declaration. */
  kind: 'outer' | 'assigned' | 'given' = 'outer';
  /** The same name in the function around this one, if it is not this one's own. */
  outer: Variable | null = null;
  mentions = 0;
  /** How many of those are inside loops that bind it. */
  mentionsInOwnLoops = 0;
  writes = 0;
  /** Whether an inner function mentions it. */
  isCaptured = false;
  isWrittenElsewhere = false;
  /** Whether nothing mentions it before it is first assigned. */
  startsAssigned = false;
  /** Whether a block declares the same name, so that some of the mentions are not its own. */
  isShadowed = false;
  isExported = false;
  /** Whether it is used in any way but to be called for no value, or for that of one of `callers`. */
  isValueUsed = false;
  callers: Home[] | null = null;
  /** The statement in whose midst it was first assigned. */
  unorderedIn = -1;
  /** The first that an assignment gives it, if the types are kept. */
  annotation: Tree.Annotation | undefined;

  constructor(
    readonly name: string,
    readonly home: Home,
  ) {}

  /** Whether it has one value for as long as a statement of its function, which does not assign it, runs. */
  get isSteady(): boolean {
    return !this.isWrittenElsewhere && !this.isShadowed && !this.home.atTop.has(this.name);
  }
}

/** A function, a class's body or the file. */
export class Home implements Tree.Locals {
  readonly atTop = new Map<string, string | null>();
  found: string[] | null = null;
  readonly variables = new Map<string, Variable>();
  hasAssigned = false;
  /** Why none of its variables can be moved, if that is so. */
  obstacle: string | null = null;
  /** What becomes of the function's value, or the variable through which it is called. */
  result: null | 'dropped' | Variable = null;
  /** The statement whose expressions are being resolved, or -1. */
  statement = -1;

  /** The function of a `map` is `immediate`: it runs where it stands, and does not outlive its statement. */
  constructor(
    readonly parent: Home | null,
    readonly kind: 'file' | 'function' | 'class' | 'immediate',
  ) {}

  mention(name: string): Variable {
    let variable = this.variables.get(name);
    if (!variable) this.variables.set(name, (variable = new Variable(name, this)));
    return variable;
  }

  get ownNames(): string[] {
    return [...this.variables.values()].flatMap(({ name, kind }) => (kind === 'outer' ? [] : name));
  }

  mentions(name: string): boolean {
    return this.variables.has(name) || this.obstacle !== null;
  }

  /** The variable that a name means here. Undefined for a global. */
  lookUp(name: string): Variable | undefined {
    let variable: Variable | null | undefined = this.variables.get(name);
    if (!variable) return this.parent?.lookUp(name);
    while (variable?.kind === 'outer') variable = variable.outer;
    return variable ?? undefined;
  }

  /** Whether a name can only be the global here. */
  isGlobal(name: string): boolean {
    const own = this.variables.get(name);
    return (!own || (own.kind === 'outer' && !own.isShadowed)) && (this.parent?.isGlobal(name) ?? true);
  }

  /** Whether any caller may look at what the function returns. */
  get isResultUsed(): boolean {
    if (this.result === null) return true;
    const homes = new Set<Home>([this]);
    for (const { result } of homes) {
      if (result === 'dropped') continue;
      const variable = result?.home.lookUp(result.name);
      if (!variable || variable.isValueUsed || variable.isExported || variable.kind === 'outer') return true;
      if (variable.home.atTop.has(variable.name) || variable.home.obstacle) return true;
      for (const caller of variable.callers ?? []) homes.add(caller);
    }
    return false;
  }
}

export const homeOf = ({ locals }: { locals?: Tree.Locals }): Home => locals as Home;
