// Where the value of a statement goes. A value that an expression uses has a `Place` instead; a statement gets there by
// being returned from a wrapper.
import type { Expression } from '../../tree/nodes.js';

export interface Destination {
  readonly kind: 'dropped' | 'returned' | 'collected';
  /** The variable of the array that collects it. */
  readonly list: string;
}

export const DROPPED: Destination = { kind: 'dropped', list: '' };
export const RETURNED: Destination = { kind: 'returned', list: '' };
export const collectedIn = (list: string): Destination => ({ kind: 'collected', list });

/** Whether a construct sees to its own destination, as an `if` does by handing it to each branch. */
export function takesDestination(node: Expression, destination: Destination): boolean {
  switch (node.type) {
    case 'Block':
      return !node.isWrapped;
    case 'Loop':
    case 'If':
    case 'Switch':
    case 'Try':
    case 'Return':
    case 'Throw':
    case 'Jump':
    case 'FunctionDeclaration':
      return true;
    case 'TypeScript':
      return node.form === 'statement';
    case 'For':
    case 'While':
      return destination.kind !== 'collected';
    case 'Declaration':
      return node.kind !== 'var' || node.value === null;
    default:
      return false;
  }
}

/** How many of a block's statements are written. A last `return` with no value only says that the block gives none. */
export function writtenCount(statements: Expression[], destination: Destination): number {
  const count = statements.length;
  if (count === 0 || destination === DROPPED) return count;
  const last = statements[count - 1];
  return last.type === 'Return' && last.value === null ? count - 1 : count;
}
