import type { Reporter } from '../../diagnostics/reporter.js';
import type { Span } from '../../source/source-file.js';
import type { Node, Program } from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';
import type { Base, Call } from '../generator/coffeescript.js';
import type { Generator } from '../generator/load.js';

/** What the lowering knows of the function that it is in. */
export interface Enclosing {
  isTopLevel: boolean;
  inLoop: boolean;
  inSwitch: boolean;
  /** In a constructor, and in arrow functions inside it, the names of its `@` parameters. */
  thisParameters: ReadonlySet<string> | null;
  /** The `super` call whose arguments are being lowered. */
  superCall: { node?: Call } | null;
}

/** The state of turning one tree into the generator's nodes. */
export class Lowering {
  enclosing: Enclosing = { isTopLevel: true, inLoop: false, inSwitch: false, thisParameters: null, superCall: null };
  /** Where each exported name was first exported. */
  readonly exports = new Map<string, Span>();
  /** The variables that `export { ... }` names. */
  readonly exportedLocals: string[] = [];
  /** Whether JSX goes into the output, which is then not yet JavaScript. */
  hasJsx = false;
  /** How many slices' ends are being lowered. */
  sliceDepth = 0;
  /** How many times `await` or `yield` has been lowered. */
  suspensions = 0;

  constructor(
    readonly nodes: Generator,
    readonly program: Program,
    readonly reporter: Reporter,
    readonly isModule: boolean,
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

/** Whether code, leaving out the functions in it, holds a node that passes a test. */
function holds(node: Node, test: (node: Node) => boolean): boolean {
  let found = test(node);
  if (node.type !== 'Function') forEachChild(node, (child) => (found ||= holds(child, test)));
  return found;
}

const suspendsHere = (node: Node): boolean =>
  node.type === 'Yield' || (node.type === 'Unary' && node.operator === 'await');

export const suspends = (node: Node): boolean => holds(node, suspendsHere);

/** Whether code would change its meaning inside a `function` wrapper. */
export const isTiedToFunction = (node: Node): boolean =>
  holds(
    node,
    (part) => suspendsHere(part) || part.type === 'Super' || (part.type === 'Meta' && part.name === 'new.target'),
  );
