import type * as Tree from '../../tree/nodes.js';
import { elementParts } from '../common/jsx.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { Place } from './precedence.js';

export function writeElement(emitter: Emitter, node: Tree.JsxElement): void {
  for (const part of elementParts(emitter.job, node)) {
    if (typeof part === 'string') emitter.out.literal(part, node.start);
    else writeExpression(emitter, part, Place.Enclosed);
  }
}

/** Of two elements in the parentheses that end a block, only the second would be its value. */
export function checkAdjacentElements(emitter: Emitter, { body: { body } }: Tree.Parens): void {
  const [first, second] = body.slice(-2);
  if (first?.type === 'JsxElement' && second?.type === 'JsxElement')
    emitter.refuse('adjacent JSX elements need an element or a fragment around them', second);
}
