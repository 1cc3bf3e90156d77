import type * as Tree from '../../../tree/nodes.js';
import { elementParts } from '../../common/jsx.js';
import { Level, type Base } from '../generator/declarations.js';
import { protect } from '../generator/fragments.js';
import { lower } from './lower.js';
import { located, type Lowering } from './lowering.js';

export function lowerElement(lowering: Lowering, node: Tree.JsxElement): Base {
  const pieces = elementParts(lowering.job, node).map((part) =>
    typeof part === 'string' ? protect(part) : lower(lowering, part),
  );
  return located(new lowering.nodes.JsxPieces(pieces, Level.Paren), node);
}
