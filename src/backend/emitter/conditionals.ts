// `if`, as a statement and as `?:`.
import { constant, GENERATED } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { writeBranch } from './blocks.js';
import type { Destination } from './destination.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { writeTest } from './negation.js';
import { close, Form, open, Place } from './precedence.js';

/** The statements of an `else`. A loop collects a value each time round, even if no branch is taken. */
export function otherwiseOf({ otherwise }: Tree.If | Tree.Switch, destination: Destination): Tree.Expression[] | null {
  return otherwise ? otherwise.body : destination.kind === 'collected' ? [constant('undefined', GENERATED)] : null;
}

export function writeIf(emitter: Emitter, node: Tree.If, destination: Destination): void {
  const { out } = emitter;
  const { branches } = node;
  for (let index = 0; index < branches.length; index++) {
    const { test, negated, body, start } = branches[index];
    if (index > 0) out.write(' else ');
    out.write('if (', start);
    writeTest(emitter, test, negated, Place.Enclosed);
    out.write(') {');
    writeBranch(emitter, body.body, destination);
  }
  const otherwise = otherwiseOf(node, destination);
  if (!otherwise) return;
  out.write(' else {');
  writeBranch(emitter, otherwise, destination);
}

export function writeConditional(emitter: Emitter, { branches, otherwise }: Tree.If, place: Place): void {
  const { out } = emitter;
  const isOpen = open(out, Form.Conditional, place);
  for (const { test, negated, body, start } of branches) {
    writeTest(emitter, test, negated, Place.Test);
    out.write(' ? ', start);
    writeExpression(emitter, body, Place.Item);
    out.write(' : ', start);
  }
  if (otherwise) writeExpression(emitter, otherwise, Place.Item);
  else out.write(emitter.nothing);
  close(out, isOpen);
}
