// From our tree to the generator's nodes. The generator tests for exact shapes, such as a `Value` around each operand,
// so these must be the ones that its own parser would build.
import type { Assign, Expression } from '../../../tree/nodes.js';
import { reportNotAtTop } from '../../common/checks.js';
import { LONGEST_CHAIN, splitChain } from '../../common/long-chains.js';
import { compilesTwice } from '../../common/repetition.js';
import type { Base, Level } from '../generator/declarations.js';
import { assignable } from '../generator/scope.js';
import { lowerBlock, lowerDeclaration, lowerFunctionDeclaration, lowerParens } from './blocks.js';
import { lowerChain, lowerMeta } from './chains.js';
import { lowerClass } from './classes.js';
import { lowerArray, lowerObject, lowerRange } from './collections.js';
import { lowerFor, lowerIf, lowerJump, lowerReturn, lowerSwitch, lowerTry, lowerWhile } from './control.js';
import { lowerFunction } from './functions.js';
import { lowerElement } from './jsx.js';
import { lowerLiteral } from './literals.js';
import { located, type Lowering } from './lowering.js';
import { lowerBinary, lowerOperand, lowerUnary, lowerYield } from './operators.js';

export function lower(lowering: Lowering, node: Expression): Base {
  const lowered = lowerUnlocated(lowering, node);
  lowered.locationData = node.start;
  return lowered;
}

export const lowerOptional = (lowering: Lowering, node: Expression | null): Base | null =>
  node && lower(lowering, node);

export function lowerAll(lowering: Lowering, nodes: Expression[]): Base[] {
  const lowered: Base[] = [];
  for (const node of nodes) lowered.push(lower(lowering, node));
  return lowered;
}

function lowerUnlocated(lowering: Lowering, node: Expression): Base {
  const { nodes } = lowering;
  switch (node.type) {
    case 'Identifier':
      return new nodes.Value(located(new nodes.IdentifierLiteral(assignable(node.name)), node));
    case 'Chain':
      return lowerChain(lowering, node.links.length > LONGEST_CHAIN ? splitChain(lowering.job.program, node) : node);
    case 'String':
    case 'Template':
    case 'Number':
    case 'Constant':
    case 'Regex':
    case 'Embedded':
    case 'This':
      return new nodes.Value(lowerLiteral(lowering, node));
    case 'Assign':
      return lowerAssign(lowering, node);
    case 'Binary':
      return lowerBinary(lowering, node);
    case 'Unary':
      return lowerUnary(lowering, node);
    case 'Update':
      return new nodes.Op(node.operator, lower(lowering, node.target), undefined, !node.prefix);
    case 'Existence':
      return new nodes.Existence(lowerOperand(lowering, node.operand));
    case 'Function':
      return lowerFunction(lowering, node, false);
    case 'Array':
      return new nodes.Value(heldIfGarbled(lowerArray(lowering, node), node));
    case 'Object':
      return new nodes.Value(heldIfGarbled(lowerObject(lowering, node), node));
    case 'Range':
      return lowerRange(lowering, node);
    case 'Parens':
      return new nodes.Value(lowerParens(lowering, node));
    case 'Block':
      return lowerBlock(lowering, node);
    case 'Spread':
      return new nodes.Splat(lower(lowering, node.value));
    case 'Expansion':
      return new nodes.Expansion();
    case 'Hole':
      return new nodes.Elision();
    case 'If':
      return lowerIf(lowering, node);
    case 'Switch':
      return lowerSwitch(lowering, node);
    case 'Try':
      return lowerTry(lowering, node);
    case 'While':
      return lowerWhile(lowering, node);
    case 'For':
      return lowerFor(lowering, node);
    case 'Return':
      return lowerReturn(lowering, node);
    case 'Jump':
      return lowerJump(lowering, node);
    case 'Throw':
      return new nodes.Throw(lower(lowering, node.value));
    case 'Yield':
      return lowerYield(lowering, node);
    case 'Class':
      return lowerClass(lowering, node);
    case 'Meta':
      return new nodes.Value(lowerMeta(lowering, node));
    case 'JsxElement':
      return new nodes.Value(lowerElement(lowering, node));
    case 'Declaration':
      return lowerDeclaration(lowering, node);
    case 'FunctionDeclaration':
      return lowerFunctionDeclaration(lowering, node);
    case 'Import':
    case 'ExportList':
    case 'ExportDeclaration':
    case 'ExportDefault':
    case 'Package':
    case 'Annotated':
    case 'Extract':
    case 'Loop':
    case 'Super':
    case 'TypeScript':
      return lowerMisplaced(lowering, node);
  }
}

function lowerAssign(lowering: Lowering, { target, value, operator }: Assign): Base {
  // The generator ignores the operator of a slice, except that `?=` loses it its semicolon.
  const isPlain = operator === '=' || (target.type === 'Chain' && target.links.at(-1)?.type === 'Slice');
  return new lowering.nodes.Assign(
    target.type === 'Chain' ? lowerChain(lowering, target, true) : lower(lowering, target),
    lower(lowering, value),
    isPlain ? undefined : operator,
  );
}

/** For code that the generator compiles twice, where only fresh nodes are sure to give the same again. */
export function lowerAfresh(lowering: Lowering, node: Expression, level: Level): Base {
  const { nodes, enclosing } = lowering;
  const pieces = new nodes.Pieces([lower(lowering, node)], level);
  pieces.compileNode = (options) =>
    lowering
      .within(enclosing, () => lower(lowering, node))
      .compileToFragments({ ...options, classScope: undefined }, level);
  return pieces;
}

function heldIfGarbled(literal: Base, node: Expression): Base {
  const { shouldCache } = literal;
  literal.shouldCache = () => !compilesTwice(node) || shouldCache.call(literal);
  return literal;
}

function lowerMisplaced(lowering: Lowering, node: Expression): Base {
  reportNotAtTop(lowering.job, node);
  return new lowering.nodes.Value(new lowering.nodes.NullLiteral());
}
