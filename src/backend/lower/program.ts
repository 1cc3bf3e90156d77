import type { Expression } from '../../tree/nodes.js';
import type { Base } from '../generator/coffeescript.js';
import { lowerBlock } from './blocks.js';
import { lower } from './lower.js';
import { located, type Lowering } from './lowering.js';
import { lowerModuleStatement } from './modules.js';

export function lowerProgram(lowering: Lowering): Base {
  return new lowering.nodes.Root(lowerBlock(lowering, lowering.program.body, lowerTopLevel));
}

/** A statement of the file itself, where imports and exports may stand. */
function lowerTopLevel(lowering: Lowering, node: Expression): Base {
  switch (node.type) {
    case 'Import':
    case 'ExportList':
    case 'ExportDeclaration':
    case 'ExportDefault':
      return located(lowerModuleStatement(lowering, node), node);
    default:
      return lower(lowering, node);
  }
}
