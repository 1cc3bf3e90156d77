// The state of the second step, which says each construct in the statements that a person would write. It makes no
// declaration of the user's variables: `place.ts` does that afterwards.
import { KEYWORDS } from '../../tokenizer/keywords.js';
import { identifier } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import type { Job } from '../backend.js';
import { assigns } from './queries.js';
import type { Resolver } from './resolve.js';
import type { Home } from './variables.js';

/** Where a statement's value goes. A `tail` is left to the emitter, which returns it. */
export type Destination =
  | { kind: 'dropped' }
  | { kind: 'tail'; isUsed: boolean }
  | { kind: 'pushed'; list: Tree.Identifier }
  | { kind: 'assigned'; target: Tree.Expression };

export const DROPPED: Destination = { kind: 'dropped' };
export const TAIL: Destination = { kind: 'tail', isUsed: true };

/** The globals that a module's own code does not replace. */
const FIXED_GLOBALS = new Set(['exports', 'module', 'window', 'global', 'globalThis']);

/** What is known of the function whose code is being lowered. */
export class Context {
  /** The names that were made up in its open blocks. */
  readonly invented: string[] = [];
  isInTry = false;
  isInLoop = false;

  constructor(
    readonly home: Home,
    /** Whether it is an arrow function, in which a bound static method's `this` is not its class. */
    readonly isBound: boolean,
    /** Whether `this` stands for a class here. */
    readonly isInClassBody: boolean,
  ) {}
}

export class Lowering {
  context: Context;
  readonly isLoose: boolean;
  readonly isVersionOne: boolean;
  readonly isProjection: boolean;

  constructor(
    readonly job: Job,
    file: Home,
    readonly resolver: Resolver,
  ) {
    this.context = new Context(file, false, false);
    this.isLoose = job.style === 'loose';
    this.isVersionOne = job.isVersionOne;
    this.isProjection = job.isProjection;
  }

  get home(): Home {
    return this.context.home;
  }

  /** Whether a variable of this name in the current block would hide nothing that is used, and meet no other. */
  isFree(name: string): boolean {
    const { home, invented } = this.context;
    if (name === '' || KEYWORDS.has(name) || name === 'arguments' || name === 'eval') return false;
    return !home.variables.has(name) && !home.variables.has(`@${name}`) && !invented.includes(name);
  }

  /** A variable with the first name that is free. The last is numbered if none is. */
  invent(names: string[], at: Tree.Node): Tree.Identifier {
    let name = names.find((each) => this.isFree(each));
    for (let number = 2; name === undefined; number++)
      if (this.isFree(`${names.at(-1)}${number}`)) name = `${names.at(-1)}${number}`;
    this.context.invented.push(name);
    this.job.program.names.add(name);
    return identifier(name, at);
  }

  /** Frees the names that `action` makes up, whose block ends with it. */
  inBlock<Result>(action: () => Result): Result {
    const { invented } = this.context;
    const { length } = invented;
    const result = action();
    invented.length = length;
    return result;
  }

  /** Whether a name has the same value after some code as before it. */
  stays(name: string, during: Tree.Node): boolean {
    const variable = this.home.lookUp(name);
    if (!variable) return FIXED_GLOBALS.has(name) && this.home.isGlobal(name) && !assigns(during, name);
    if (!variable.isSteady) return false;
    // A function may be suspended while the one around it goes on.
    if (variable.home !== this.home) return variable.writes <= (variable.kind === 'given' ? 0 : 1);
    return variable.writes === 0 || !assigns(during, name);
  }

  /** Whether a target may as well be evaluated after its value. */
  canWait(target: Tree.Expression, value: Tree.Node): boolean {
    if (target.type !== 'Chain')
      return target.type === 'Identifier' && this.home.lookUp(target.name)?.isShadowed === false;
    const { head, links } = target;
    const isShort = links.length === 1 || (links.length === 2 && 'name' in links[0] && links[0].name === 'prototype');
    if (!isShort || !links.every((link) => link.type === 'Member' && !link.soak)) return false;
    return head.type === 'This' || (head.type === 'Identifier' && this.stays(head.name, value));
  }
}

export function declaration(
  kind: Tree.Declaration['kind'],
  target: Tree.Expression,
  value: Tree.Expression | null,
  at: Tree.Node,
): Tree.Declaration {
  return { type: 'Declaration', start: at.start, end: at.end, kind, target, value };
}
