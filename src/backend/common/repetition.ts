import type * as Tree from '../../tree/nodes.js';
import { holds, isSoak } from './wrappers.js';

const PLAIN: ReadonlySet<string> = new Set(
  'Array Block Call Chain ComputedKey Constant Embedded Existence Hole Identifier If Index Member Number Object Parens'
    .concat(' Property PropertyName Regex String Super Template This Update')
    .split(' '),
);

/**
 * coffee compiles some code twice: the end of `a[b..c]`, and a literal that looks like a pattern wherever its value is
 * needed twice. Compiling changes its nodes, so the second result can be garbled. Where it cannot, rewc writes what
 * coffee does, down to the names of temporary variables that are skipped. Elsewhere it compiles the code once.
 */
export const compilesTwice = (node: Tree.Expression): boolean => !holds(node, (part) => !isPlain(part));

function isPlain(node: Tree.Node): boolean {
  switch (node.type) {
    case 'Unary':
      if (node.operator === 'new') return !holds(node.operand, isSoak);
      return node.operator !== 'do' && !(node.operator === '!' && node.operand.type === 'Existence');
    case 'Binary':
    case 'Branch':
      return !node.negated;
    case 'Assign':
      return node.target.type === 'Identifier';
    case 'Spread':
      // Asked whether `[yes...]` is a pattern, coffee refuses it.
      return node.value.type !== 'Constant' && node.value.type !== 'This';
    case 'Shorthand':
      return node.value.type !== 'ComputedKey' && node.value.type !== 'Template';
    case 'Slice':
      // Ends within ends would take exponential time.
      return node.exclusive || !node.to || !holds(node.to, ({ type }) => type === 'Slice');
    default:
      return PLAIN.has(node.type);
  }
}
