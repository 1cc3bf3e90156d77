// Where the variables of one function are used, by statement and block. `uses.ts` fills this in for `place.ts`.
import type * as Tree from '../../tree/nodes.js';
import type { Variable } from './variables.js';

/** The index of a loop's head or a `catch` in the block that it opens. */
export const HEAD = -1;

/** A list of statements that can hold declarations. */
export class Body {
  readonly depth: number;
  /** The variables to declare with no value, each before the statement at its index. */
  lets: Map<Variable, number> | null = null;
  /** The variables that each statement could declare as it assigns them, and whether each is constant. */
  claims: Map<number, Claim[]> | null = null;

  constructor(
    readonly block: Tree.Block,
    /** The statement that holds it. Null for the function's own. */
    readonly parent: Site | null,
    /** The `if`, loop or the like that it is a part of. */
    readonly owner: Tree.Node | null,
    readonly isLoop = false,
  ) {
    this.depth = parent ? parent.body.depth + 1 : 0;
  }
}

export interface Claim {
  variable: Variable;
  isConstant: boolean;
  /** Whether it is also used outside the block, which only a projection allows. */
  isHoisted?: boolean;
  /** The first statement that uses it. */
  first: number;
}

export interface Site {
  body: Body;
  index: number;
}

export const enum Access {
  Read,
  Write,
  /** A write that its statement is sure to start with. */
  Lead,
  /** The assignment that is the statement, which could be a declaration. */
  Define,
}

export interface Use {
  site: Site;
  access: Access;
  isCaptured: boolean;
}

/** The uses of one function's variables. */
export class Usage {
  readonly uses = new Map<Variable, Use[]>();
  readonly bodies: Body[] = [];
  site: Site;
  /** The index of the function's own statement that is being walked. */
  topIndex = 0;
  /** The variable that this statement only stores a value in, without running any code. */
  holder: Variable | null = null;
  /** The variables that the functions in each holder mention. */
  readonly held = new Map<Variable, Variable[]>();
  /** For each variable, the first of the function's statements that may run code that uses it. */
  readonly exposed = new Map<Variable, number>();

  constructor(
    readonly top: Body,
    /** A class's methods exist before its first statement. */
    readonly hoistsFunctions: boolean,
  ) {
    this.site = { body: top, index: 0 };
  }

  note(variable: Variable, access: Access, isCaptured: boolean): void {
    const isHoisted = isCaptured && this.hoistsFunctions;
    const { holder, held, exposed } = this;
    if (holder && !isHoisted) {
      if (holder !== variable && !held.get(holder)?.push(variable)) held.set(holder, [variable]);
    } else if (isHoisted) exposed.set(variable, 0);
    else if (access !== Access.Define && !exposed.has(variable)) exposed.set(variable, this.topIndex);
    if (variable.kind !== 'assigned') return;
    const use = { site: isHoisted ? { body: this.top, index: 0 } : this.site, access, isCaptured };
    if (!this.uses.get(variable)?.push(use)) this.uses.set(variable, [use]);
  }
}
