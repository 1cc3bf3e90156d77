// `a?` and `a ? b`.
import { block } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { close, Form, open, Place } from './precedence.js';
import { exists, ifThen } from './soaks.js';
import { hold } from './temporaries.js';

export function writeExistence(emitter: Emitter, node: Tree.Existence, isNegated: boolean, place: Place): void {
  const { out } = emitter;
  const { operand } = node;
  const isOpen = open(out, Form.Expansion, place);
  // Reading a name that nothing declares would throw.
  if (operand.type === 'Identifier' && !emitter.scope.has(operand.name) && !emitter.job.isProjection) {
    out.write('typeof ', node.start);
    out.write(operand.name, operand.start);
    out.write(
      isNegated ? ` === "undefined" || ${operand.name} === null` : ` !== "undefined" && ${operand.name} !== null`,
    );
  } else {
    writeExpression(emitter, operand, Place.Operand);
    out.write(isNegated ? ' == null' : ' != null', node.start);
  }
  close(out, isOpen);
}

export function writeFallback(emitter: Emitter, node: Tree.Binary, place: Place): void {
  const { first, again } = hold(emitter, node.left);
  const { right } = node;
  const choice = ifThen(exists(first, node), [again], right.type === 'If' ? right.otherwise : block([right], right));
  if (right.type === 'If') choice.branches = [...choice.branches, ...right.branches];
  writeExpression(emitter, choice, place);
}
