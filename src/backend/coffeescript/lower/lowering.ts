import type { Span } from '../../../source/source-file.js';
import type { Job } from '../../backend.js';
import type { Base, Call } from '../generator/declarations.js';
import type { Generator } from '../generator/load.js';

/** What the lowering knows of the function that it is in. */
export interface Enclosing {
  isTopLevel: boolean;
  /** In a constructor, and in arrow functions inside it, the names of its `@` parameters. */
  thisParameters: ReadonlySet<string> | null;
  /** The `super` call whose arguments are being lowered. */
  superCall: { node?: Call } | null;
}

/** The state of turning one tree into the generator's nodes. */
export class Lowering {
  enclosing: Enclosing = { isTopLevel: true, thisParameters: null, superCall: null };

  constructor(
    readonly nodes: Generator,
    readonly job: Job,
  ) {}

  within<Result>(changes: Partial<Enclosing>, lowerInside: () => Result): Result {
    const outer = this.enclosing;
    this.enclosing = { ...outer, ...changes };
    const result = lowerInside();
    this.enclosing = outer;
    return result;
  }
}

export function located<Lowered extends Base>(node: Lowered, { start }: Span): Lowered {
  node.locationData = start;
  return node;
}
