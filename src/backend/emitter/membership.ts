// `a in b`
import { isPath, writeIncludes } from './modern/operators.js';
import type * as Tree from '../../tree/nodes.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { close, Form, open, Place } from './precedence.js';
import { hold, repeats, writeHeld } from './temporaries.js';

export function writeMembership(emitter: Emitter, node: Tree.Binary, isNegated: boolean, place: Place): void {
  const { out } = emitter;
  const { left, right } = node;
  if (emitter.isModern && writeIncludes(emitter, node, isNegated, place)) return;
  if (right.type === 'Array' && right.elements.length > 0 && right.elements.every(({ type }) => type !== 'Spread')) {
    const isOpen = open(out, Form.Expansion, place);
    const writeAgain = writeHeld(emitter, left, Place.Operand);
    right.elements.forEach((element, index) => {
      if (index > 0) {
        out.write(isNegated ? ' && ' : ' || ');
        writeAgain();
      }
      out.write(isNegated ? ' !== ' : ' === ', node.start);
      writeExpression(emitter, element, Place.Head);
    });
    return close(out, isOpen);
  }

  const isInert = emitter.isModern && right.type === 'Identifier' && isPath(left);
  const held = isInert || repeats(emitter, left) ? null : hold(emitter, left);
  const isOpen = held !== null && open(out, Form.Sequence, place);
  if (held) {
    writeExpression(emitter, held.first, Place.Item);
    out.write(', ');
  }
  const item = out.aside(() => writeExpression(emitter, held?.again ?? left, Place.Item));
  out.write(`${emitter.helper('indexOf')}.call(`, node.start);
  writeExpression(emitter, right, Place.Item);
  out.write(', ');
  out.append(item);
  out.write(isNegated ? ') < 0' : ') >= 0', node.start);
  close(out, isOpen);
}
