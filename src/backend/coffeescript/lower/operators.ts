import type * as Tree from '../../../tree/nodes.js';
import { argumentsOfDo, calleeOfDo } from '../../common/wrappers.js';
import { Level, type Base } from '../generator/declarations.js';
import { lowerChain } from './chains.js';
import { lower, lowerAll } from './lower.js';
import { located, type Lowering } from './lowering.js';

const parenthesised = ({ nodes }: Lowering, node: Base): Base =>
  new nodes.Value(new nodes.Parens(new nodes.Block([node])));

/** In parentheses that the generator cannot drop. */
export const enclosed = ({ nodes }: Lowering, node: Base): Base => new nodes.Pieces(['(', node, ')'], Level.Paren);

/** JavaScript takes an arrow function as an operand only in parentheses. */
export function lowerOperand(lowering: Lowering, node: Tree.Expression): Base {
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
    const operation = new lowering.nodes.Op(operator, lowered, lowerOperand(lowering, right), false, options);
    // The generator makes `==` strict as it takes it.
    if (operator[0] === '~') operation.operator = operator.slice(1);
    lowered = located(operation, binary);
  }
  return lowered;
}

export function lowerUnary(lowering: Lowering, node: Tree.Unary): Base {
  const { nodes } = lowering;
  const { operator, operand } = node;
  if (operator === 'do' && argumentsOfDo(operand).length > 0) return lowerDo(lowering, node);
  if (operator === 'do' && operand.type === 'Function')
    return new nodes.Value(located(new nodes.Op('do', lower(lowering, operand)), node));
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

/** The generator takes the defaults in `do (a = b) ->` for arguments only as it writes them, too late for a wrapper. */
function lowerDo(lowering: Lowering, node: Tree.Unary): Base {
  const { nodes } = lowering;
  const { operand } = node;
  const args = lowerAll(lowering, argumentsOfDo(operand));
  const callee = lower(lowering, calleeOfDo(operand));
  // As an operator still, since `new` and parentheses treat that apart from a call.
  const call = located(new nodes.Op('do', new nodes.Call(callee, args)), node);
  call.compileNode = (options) => call.first.compileNode(options);
  return operand.type === 'Function' ? new nodes.Value(call) : call;
}

export function lowerYield(lowering: Lowering, { value, delegate }: Tree.Yield): Base {
  const { nodes } = lowering;
  const operand = value ? lower(lowering, value) : new nodes.Value(new nodes.Literal(''));
  return new nodes.Op(
    delegate ? 'yieldfrom' : 'yield',
    value?.type === 'Existence' ? parenthesised(lowering, operand) : operand,
  );
}
