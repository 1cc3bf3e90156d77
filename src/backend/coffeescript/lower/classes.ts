import type * as Tree from '../../../tree/nodes.js';
import { checkClass } from '../../common/checks.js';
import { classStatements, isTightParent } from '../../common/classes.js';
import { Level, type Base } from '../generator/declarations.js';
import { lowerBlock } from './blocks.js';
import { lowerObject } from './collections.js';
import { lower, lowerOptional } from './lower.js';
import { located, type Lowering } from './lowering.js';
import { enclosed } from './operators.js';

export function lowerClass(lowering: Lowering, node: Tree.ClassLiteral): Base {
  const name = lowerOptional(lowering, node.name);
  const parent = node.parent && lowerParent(lowering, node.parent);
  checkClass(lowering.job, node);
  const body = lowerBlock(lowering, { ...node.body, body: classStatements(node) }, lowerMember);
  return new lowering.nodes.Class(name, parent, body);
}

/** The generator leaves `extends a or b` bare, which JavaScript refuses. */
function lowerParent(lowering: Lowering, node: Tree.Expression): Base {
  const lowered = lower(lowering, node);
  // Either way, the scope of the class's wrapper must not reach a function in it.
  if (node.type === 'Chain' && isTightParent(node)) return new lowering.nodes.Pieces([lowered], Level.List);
  return isTightParent(node) ? lowered : enclosed(lowering, lowered);
}

function lowerMember(lowering: Lowering, node: Tree.Expression): Base {
  return node.type === 'Object'
    ? located(new lowering.nodes.Value(lowerObject(lowering, node, true)), node)
    : lower(lowering, node);
}
