// Conditions, loops and what leaves them.
import type * as Tree from '../../../tree/nodes.js';
import { checkNegation, checkReturn } from '../../common/checks.js';
import { MOST_CONDITIONAL_BRANCHES } from '../../common/limits.js';
import type { Base, Block } from '../generator/declarations.js';
import { lowerBlock, lowerOptionalBlock } from './blocks.js';
import { lowerLoopRange } from './collections.js';
import { lowerVariable } from './functions.js';
import { lower, lowerOptional } from './lower.js';
import { located, type Lowering } from './lowering.js';
import { lowerOperand } from './operators.js';

/** `inverted` says that the generator will test for the opposite, which it gets wrong for `not in`. */
function lowerTest(lowering: Lowering, test: Tree.Expression, inverted: boolean): Base {
  if (inverted) checkNegation(lowering.job, test);
  return lowerOperand(lowering, test);
}

export function lowerIf(lowering: Lowering, node: Tree.If): Base {
  const { nodes } = lowering;
  const branches = node.branches.map((branch) => {
    const test = lowerTest(lowering, branch.test, branch.negated);
    return located(
      new nodes.If(test, lowerBlock(lowering, branch.body), { type: branch.negated ? 'unless' : 'if' }),
      branch,
    );
  });
  if (branches.length > MOST_CONDITIONAL_BRANCHES)
    return new nodes.Ladder(branches, lowerOptionalBlock(lowering, node.otherwise));
  branches.forEach((branch, index) => {
    branch.isChain = index + 1 < branches.length;
    branch.elseBody = branch.isChain
      ? new nodes.Block([branches[index + 1]])
      : lowerOptionalBlock(lowering, node.otherwise);
  });
  return branches[0];
}

export function lowerSwitch(lowering: Lowering, node: Tree.Switch): Base {
  const { nodes } = lowering;
  const subject = lowerOptional(lowering, node.subject);
  const cases = node.cases.map(
    ({ tests, body }) =>
      new nodes.SwitchWhen(
        tests.map((test) => lowerTest(lowering, test, !subject)),
        lowerCase(lowering, body),
      ),
  );
  return new nodes.Switch(subject, cases, node.otherwise && lowerCase(lowering, node.otherwise));
}

/** In JavaScript all the cases of a `switch` share one scope, so a case that declares names gets braces. */
function lowerCase(lowering: Lowering, node: Tree.Block): Block {
  const block = lowerBlock(lowering, node);
  return block.declared?.lexical.size ? new lowering.nodes.Block([new lowering.nodes.Braces(block)]) : block;
}

export function lowerTry(lowering: Lowering, node: Tree.Try): Base {
  const { nodes } = lowering;
  const body = lowerBlock(lowering, node.body);
  const handler =
    node.handler &&
    new nodes.Catch(lowerBlock(lowering, node.handler), node.caught && lowerVariable(lowering, node.caught));
  return new nodes.Try(body, handler, lowerOptionalBlock(lowering, node.finalizer));
}

export function lowerWhile(lowering: Lowering, node: Tree.While): Base {
  const loop = new lowering.nodes.While(lowerTest(lowering, node.test, node.negated), {
    invert: node.negated,
    guard: lowerOptional(lowering, node.guard),
  });
  return loop.addBody(lowerBlock(lowering, node.body));
}

export function lowerFor(lowering: Lowering, node: Tree.For): Base {
  const { source, kind } = node;
  const loop = new lowering.nodes.For(lowerBlock(lowering, node.body), {
    source:
      source.type === 'Range' && kind !== 'from'
        ? located(lowerLoopRange(lowering, source), source)
        : lower(lowering, source),
    name: node.first && lowerVariable(lowering, node.first),
    index: node.second && lowerVariable(lowering, node.second),
    guard: lowerOptional(lowering, node.guard),
    step: lowerOptional(lowering, node.step),
    own: node.own,
    await: node.await,
    object: kind === 'of',
    from: kind === 'from',
  });
  // The generator does not look at the variables, so it misses the `this` of `for @a in b`.
  loop.children = [...loop.children, 'name', 'index'];
  return loop;
}

export function lowerReturn(lowering: Lowering, node: Tree.Return): Base {
  const { nodes } = lowering;
  checkReturn(lowering.job, node, lowering.enclosing.isTopLevel);
  const value = lowerOptional(lowering, node.value);
  if (!node.marker) return new nodes.Return(value);
  return node.marker === 'yield' ? new nodes.YieldReturn(value, {}) : new nodes.AwaitReturn(value, {});
}

export function lowerJump(lowering: Lowering, node: Tree.Jump): Base {
  return new lowering.nodes.StatementLiteral(node.keyword);
}
