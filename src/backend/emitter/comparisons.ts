// `a < b < c` compares each neighbour, and evaluates `b` once.
import type * as Tree from '../../tree/nodes.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { Place } from './precedence.js';
import { holdFor } from './temporaries.js';

/** An operator in JavaScript, with the space around it. */
export const spell = (operator: string): string =>
  operator === '=='
    ? ' === '
    : operator === '!='
      ? ' !== '
      : operator === 'of'
        ? ' in '
        : operator[0] === '~'
          ? ` ${operator.slice(1)} `
          : ` ${operator} `;

export const isEquality = ({ operator }: Tree.Binary): boolean => operator === '==' || operator === '!=';

export const opposite = (operator: string): string => (operator === '==' ? '!=' : '==');

const isComparison = (node: Tree.Expression): node is Tree.Binary =>
  node.type === 'Binary' && (isEquality(node) || ['<', '>', '<=', '>='].includes(node.operator));

export const isComparisonChain = (node: Tree.Binary): boolean => isComparison(node.left) && isComparison(node);

/** `isNegated` asks for the opposite of a chain of equalities. */
export function writeComparisons(emitter: Emitter, node: Tree.Binary, isNegated: boolean): void {
  const { out } = emitter;
  const operator = spell(isNegated ? opposite(node.operator) : node.operator);
  if (!isComparison(node.left)) {
    writeExpression(emitter, node.left, Place.Operand);
    out.write(operator, node.start);
    return writeExpression(emitter, node.right, Place.Operand);
  }
  const middle = node.left.right;
  const { first, again } = holdFor(emitter, middle, middle);
  out.write('(', node.start);
  writeComparisons(emitter, { ...node.left, right: first }, isNegated);
  out.write(isNegated ? ' || ' : ' && ');
  writeExpression(emitter, again, Place.Enclosed);
  out.write(operator, middle.start);
  writeExpression(emitter, node.right, Place.Operand);
  out.write(')');
}
