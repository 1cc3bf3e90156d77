// `a?.b`, `a?[b]` and `a?(b)`. A soak skips the rest of its chain, and the assignment, `delete` or `new` around that.
import { binary, block, GENERATED, string, unary } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import type { Emitter } from './emitter.js';
import { withNewAsHead } from './invocations.js';
import { isCall } from '../common/shapes.js';
import { parentsMethod } from './super.js';
import { before, holdFor, holdReference, type Held } from './temporaries.js';

export function ifThen(test: Tree.Expression, body: Tree.Expression[], otherwise: Tree.Block | null = null): Tree.If {
  const { start, end } = test;
  const branch: Tree.Branch = { type: 'Branch', start, end, test, negated: false, body: block(body, test) };
  return { type: 'If', start, end, branches: [branch], otherwise };
}

export const exists = (operand: Tree.Expression, { start, end }: Tree.Node): Tree.Existence => ({
  type: 'Existence',
  start,
  end,
  operand,
});

/** An `if` that tests for the first soak of an expression, around the same expression without that soak. */
export function soakAsIf(emitter: Emitter, node: Tree.Expression): Tree.If | undefined {
  switch (node.type) {
    case 'Chain':
      return guard(emitter, node, node, (rest) => rest);
    case 'Assign':
    case 'Update':
      return guard(emitter, node, node.target, (target) => ({ ...node, target }));
    case 'Class':
      return node.name ? guard(emitter, node, node.name, (name) => ({ ...node, name, isGuarded: true })) : undefined;
    case 'Unary':
      if (node.operator !== 'delete' && node.operator !== 'new') return undefined;
      return aroundOperand(emitter, node);
    default:
      return undefined;
  }
}

function aroundOperand(emitter: Emitter, node: Tree.Unary): Tree.If | undefined {
  const whole = withNewAsHead(node);
  if (whole !== node) return soakAsIf(emitter, whole);
  const inner = withNewAsHead(node.operand);
  if (inner.type !== 'Unary' || inner.operator !== 'new')
    return guard(emitter, node, inner, (operand) => ({ ...node, operand }));
  // A second `new` goes into the first one's chain if that has more after its call, and is skipped with it.
  const links = inner.operand.type === 'Chain' ? inner.operand.links : [];
  if (node.operator === 'new' && !links.slice(0, -1).some(isCall)) return undefined;
  return guard(emitter, node, inner.operand, (operand) => ({ ...node, operand: { ...inner, operand } }));
}

export function firstSoak({ head, links }: Tree.Chain): number {
  // `super` always exists.
  for (let index = head.type === 'Super' && !isCall(links[0]) ? 1 : 0; index < links.length; index++)
    if (links[index].soak) return index;
  return -1;
}

function guard(
  emitter: Emitter,
  node: Tree.Expression,
  chain: Tree.Expression,
  rebuild: (rest: Tree.Chain) => Tree.Expression,
): Tree.If | undefined {
  if (chain.type !== 'Chain') return undefined;
  const index = firstSoak(chain);
  if (index < 0) return undefined;
  const link = chain.links[index];
  const isSoakedCall = isCall(link);
  const { first, again } = isSoakedCall
    ? holdCallee(emitter, chain, index)
    : holdFor(emitter, link, before(chain, index));
  const test = isSoakedCall
    ? binary('==', unary('typeof', first, GENERATED), string('function', GENERATED), node)
    : exists(first, node);
  const links = [{ ...link, soak: false }, ...chain.links.slice(index + 1)];
  const rest: Tree.Chain =
    again.type === 'Chain'
      ? { ...chain, head: again.head, links: [...again.links, ...links] }
      : { ...chain, head: again, links };
  return ifThen(test, [rebuild(rest)]);
}

function holdCallee(emitter: Emitter, chain: Tree.Chain, index: number): Held {
  const callee = before(chain, index);
  if (callee.type !== 'Super') return holdReference(emitter, callee);
  const method = parentsMethod(emitter, callee);
  return { first: method, again: method };
}
