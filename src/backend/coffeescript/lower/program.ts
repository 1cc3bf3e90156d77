import type { Expression } from '../../../tree/nodes.js';
import { isModuleStatement } from '../../common/modules.js';
import type { Base } from '../generator/declarations.js';
import { lowerBlock } from './blocks.js';
import { lower } from './lower.js';
import { located, type Lowering } from './lowering.js';
import { lowerModuleStatement } from './modules.js';

export function lowerProgram(lowering: Lowering): Base {
  return new lowering.nodes.Root(lowerBlock(lowering, lowering.job.program.body, lowerTopLevel));
}

/** A statement of the file itself, where imports and exports may stand. */
function lowerTopLevel(lowering: Lowering, node: Expression): Base {
  return isModuleStatement(node) ? located(lowerModuleStatement(lowering, node), node) : lower(lowering, node);
}
