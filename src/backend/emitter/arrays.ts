import type * as Tree from '../../tree/nodes.js';
import { BREAK, type Piece } from '../print/writer.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { writeTarget } from './patterns.js';
import { Place } from './precedence.js';

/** An array stands on one line, unless an element does not. Then each has a line. */
export function writeArray(emitter: Emitter, { elements, start }: Tree.ArrayLiteral, isPattern: boolean): void {
  const { out } = emitter;
  if (elements.length === 0) return out.write('[]', start);
  const { lineCount } = out;
  const leads: Piece[] = [];
  out.depth++;
  for (let index = 0; index < elements.length; index++) {
    leads.push(index === 0 ? out.reserve('[', start) : out.reserve(', '));
    if (isPattern) writeTarget(emitter, elements[index]);
    else writeExpression(emitter, elements[index], Place.Item);
  }
  out.write(elements[elements.length - 1].type === 'Hole' ? ',' : '');
  const isTall = out.lineCount !== lineCount;
  if (isTall) {
    for (const lead of leads) {
      lead.text = lead.text.trimEnd();
      lead.insert(out.lineBreak, BREAK);
    }
  }
  out.depth--;
  if (isTall) out.line();
  out.write(']');
}
