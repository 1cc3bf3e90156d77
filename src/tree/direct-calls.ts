import type * as Tree from './nodes.js';

export interface DirectCall {
  func: Tree.FunctionLiteral;
  call: Tree.Chain | Tree.Unary;
}

function bare(node: Tree.Expression): Tree.Expression {
  while (node.type === 'Parens' && node.body.body.length === 1) [node] = node.body.body;
  return node;
}

/** A statement that only calls a function literal: with `do`, with arguments, or through `call` or `apply`. */
export function directCallIn(statement: Tree.Expression): DirectCall | undefined {
  const call = bare(statement);
  if (call.type !== 'Chain' && (call.type !== 'Unary' || call.operator !== 'do')) return undefined;
  const func = bare(call.type === 'Chain' ? call.head : call.operand);
  if (func.type !== 'Function') return undefined;
  if (call.type === 'Unary') return { func, call };
  const { links } = call;
  const [first] = links;
  const isThrough = first.type === 'Member' && (first.name === 'call' || first.name === 'apply');
  return links.length === (isThrough ? 2 : 1) && links.at(-1)?.type === 'Call' ? { func, call } : undefined;
}
