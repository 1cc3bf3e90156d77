// Blocks, and the declarations that belong to a block and not to its function.
import { NOWHERE } from '../../../source/source-set.js';
import type * as Tree from '../../../tree/nodes.js';
import { namesBoundBy } from '../../../tree/patterns.js';
import { declaredBy, isNativePattern } from '../../common/declarations.js';
import { Level, type Base, type Block } from '../generator/declarations.js';
import { lowerFunction } from './functions.js';
import { lower } from './lower.js';
import { located, type Lowering } from './lowering.js';

export function lowerBlock(lowering: Lowering, node: Tree.Block, lowerStatement = lower): Block {
  const block = new lowering.nodes.Block();
  // Its own code, such as the list of variables, stands for no source.
  block.locationData = NOWHERE;
  block.expressions = node.body.map((statement) => lowerStatement(lowering, statement));
  block.declared = declaredBy(node.body);
  return block;
}

export const lowerOptionalBlock = (lowering: Lowering, node: Tree.Block | null): Block | null =>
  node && lowerBlock(lowering, node);

export function lowerParens(lowering: Lowering, node: Tree.Parens): Base {
  const { nodes } = lowering;
  const body = lowerBlock(lowering, node.body);
  // The generator takes any JavaScript in backticks for a single name, and would drop the parentheses.
  const isEmbedded = node.body.body.length === 1 && node.body.body[0].type === 'Embedded';
  return located(isEmbedded ? new nodes.Pieces(['(', body, ')'], Level.Paren) : new nodes.Parens(body), node);
}

export function lowerDeclaration(lowering: Lowering, node: Tree.Declaration, prefix = ''): Base {
  const { kind, target, value } = node;
  const { nodes } = lowering;
  if (kind === 'var')
    return value
      ? new nodes.Assign(lower(lowering, target), lower(lowering, value))
      : new nodes.Statement([], Level.List);
  const result = value && target.type === 'Identifier' ? lower(lowering, target) : undefined;
  const keyword = `${prefix}${kind} `;
  if (!value) return new nodes.Statement([keyword, lower(lowering, target), ';'], Level.List);
  if (isNativePattern(target)) {
    const pattern = lower(lowering, target);
    pattern.unwrapAll().propagateLhs?.(true);
    return new nodes.Statement([keyword, pattern, ' = ', lower(lowering, value), ';'], Level.List, result);
  }
  const names = namesBoundBy(node).map(({ name }) => name);
  const assignment = new nodes.Assign(lower(lowering, target), lower(lowering, value));
  return new nodes.Statement([`${prefix}let ${names.join(', ')}; `, assignment, ';'], Level.Paren);
}

export function lowerFunctionDeclaration(lowering: Lowering, node: Tree.FunctionDeclaration, prefix = ''): Base {
  const { nodes } = lowering;
  const { name } = node.name;
  const code = located(lowerFunction(lowering, { ...node.function, name }, false), node);
  const pieces = node.function.bound ? [`${prefix}const ${name} = `, code, ';'] : [prefix, code];
  return new nodes.Statement(pieces, Level.List, lower(lowering, node.name));
}
