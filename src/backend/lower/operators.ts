import type * as Tree from '../../tree/nodes.js';
import { Level, type Base } from '../generator/coffeescript.js';
import { lowerChain } from './chains.js';
import { lower, lowerAll } from './lower.js';
import { located, suspends, type Lowering } from './lowering.js';

const parenthesised = ({ nodes }: Lowering, node: Base): Base =>
  new nodes.Value(new nodes.Parens(new nodes.Block([node])));

/** In parentheses that the generator cannot drop. */
export const enclosed = ({ nodes }: Lowering, node: Base): Base => new nodes.Pieces(['(', node, ')'], Level.Paren);

/** JavaScript takes an arrow function as an operand only in parentheses. */
function lowerOperand(lowering: Lowering, node: Tree.Expression): Base {
  const lowered = lower(lowering, node);
  return node.type === 'Function' && node.bound ? enclosed(lowering, lowered) : lowered;
}

export function lowerBinary(lowering: Lowering, node: Tree.Binary): Base {
  // `a + b + c + ...` nests to the left, so a loop keeps it off the stack.
  const spine = [node];
  for (let { left } = node; left.type === 'Binary'; left = left.left) spine.push(left);
  let lowered = lowerOperand(lowering, spine[spine.length - 1].left);
  for (let binary = spine.pop(); binary; binary = spine.pop()) {
    const { operator, left, right, negated } = binary;
    // JavaScript refuses a unary operator before `**`, and `undefined` is `void 0`.
    const isUnary = left.type === 'Unary' || (left.type === 'Constant' && left.value === 'undefined');
    if (operator === '**' && isUnary) lowered = enclosed(lowering, lowered);
    const options = negated ? { invertOperator: '!' } : undefined;
    lowered = located(new lowering.nodes.Op(operator, lowered, lowerOperand(lowering, right), false, options), binary);
  }
  return lowered;
}

export function lowerUnary(lowering: Lowering, node: Tree.Unary): Base {
  const { nodes } = lowering;
  const { operator, operand } = node;
  if (operator === 'await') lowering.suspensions++;
  if (operator === 'do' && operand.type === 'Function')
    return new nodes.Value(lowerImmediateCall(lowering, node, operand));
  // `new` goes with a chain's first call, so that chain must stay whole.
  const lowered =
    operator === 'new' && operand.type === 'Chain' ? lowerChain(lowering, operand) : lowerOperand(lowering, operand);
  const isPower = operand.type === 'Binary' && operand.operator === '**' && operator !== '+' && operator !== '-';
  // The generator drops an `await` whose operand is `a?`.
  const needsParentheses = isPower || (operator === 'await' && operand.type === 'Existence');
  const result = new nodes.Op(operator, needsParentheses ? parenthesised(lowering, lowered) : lowered);
  // For `new` the generator hands back the call itself, which starts at the keyword.
  if (operator === 'new' && result instanceof nodes.Value) result.base.locationData = node.start;
  return result;
}

/** The defaults in `do (a = b) ->` are arguments, so an `await` in one belongs to the function outside. */
function lowerImmediateCall(lowering: Lowering, node: Tree.Unary, func: Tree.FunctionLiteral): Base {
  const { nodes } = lowering;
  const { parameters } = func;
  if (!parameters.some(({ fallback }) => fallback && suspends(fallback)))
    return located(new nodes.Op('do', lower(lowering, func)), node);
  const args = lowerAll(
    lowering,
    parameters.map(({ target, fallback }) => fallback ?? target),
  );
  const callee = lower(lowering, {
    ...func,
    parameters: parameters.map((parameter) => ({ ...parameter, fallback: null })),
  });
  return located(new nodes.Call(callee, args), node);
}

export function lowerYield(lowering: Lowering, { value, delegate }: Tree.Yield): Base {
  const { nodes } = lowering;
  lowering.suspensions++;
  const operand = value ? lower(lowering, value) : new nodes.Value(new nodes.Literal(''));
  return new nodes.Op(
    delegate ? 'yieldfrom' : 'yield',
    value?.type === 'Existence' ? parenthesised(lowering, operand) : operand,
  );
}
