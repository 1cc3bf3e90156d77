// `while`, and what all loops share: the array of their results, and `when`.
import { GENERATED, unary } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { writeBranch, writeStatements } from './blocks.js';
import { collectedIn, DROPPED, RETURNED, type Destination } from './destination.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { exitOf } from './flow.js';
import { writeTest } from './negation.js';
import { grouped } from './parens.js';
import { Place } from './precedence.js';
import { ifThen } from './soaks.js';
import { writeStatement } from './statements.js';

type Loop = Tree.For | Tree.While;

/** A loop that may `return` gives no value. */
export const givesResults = (node: Loop, destination: Destination): boolean =>
  destination === RETURNED && !exitOf(node);

/** Writes `text` as a statement on the line that is started, and starts another. */
export function writeSetUp({ out }: Emitter, text: string, node: Loop): void {
  out.write(text, node.start);
  out.line();
}

export function writeResults({ out }: Emitter, results: string, node: Loop): void {
  out.line();
  out.write(`return ${results};`, node.start);
}

/** Writes the statements inside the braces. `binding` gives the loop's pattern its value. */
export function writeLoopBody(emitter: Emitter, node: Loop, results: string | null, binding?: Tree.Assign): void {
  const { out } = emitter;
  const { guard } = node;
  const { body } = node.body;
  const destination = results && body.length > 0 ? collectedIn(results) : DROPPED;
  if (guard && body.length <= 1) {
    if (binding) writeStatement(emitter, binding, DROPPED);
    out.line();
    out.write('if (');
    writeExpression(emitter, guard, Place.Enclosed);
    out.write(') {');
    writeBranch(emitter, body, destination);
  } else if (guard || binding) {
    const skip = guard && ifThen(unary('!', grouped(guard), GENERATED), [CONTINUE]);
    writeStatements(emitter, [...(binding ? [binding] : []), ...(skip ? [skip] : []), ...body], destination);
  } else writeStatements(emitter, body, destination);
}

const CONTINUE: Tree.Jump = { type: 'Jump', ...GENERATED, keyword: 'continue' };

export function writeWhile(emitter: Emitter, node: Tree.While, destination: Destination): void {
  const { out } = emitter;
  const isEmpty = node.body.body.length === 0;
  const isReturned = givesResults(node, destination);
  const results = isReturned && !isEmpty ? emitter.scope.temporary('results') : null;
  if (results) writeSetUp(emitter, `${results} = [];`, node);
  out.depth++;
  // The body's variables are met before those of the test.
  const body = out.aside(() => isEmpty || writeLoopBody(emitter, node, results));
  out.write('while (', node.start);
  writeTest(emitter, node.test, node.negated, Place.Enclosed);
  out.write(') {');
  out.append(body);
  out.depth--;
  if (!isEmpty) out.line();
  out.write('}');
  if (isReturned) writeResults(emitter, results ?? 'undefined', node);
}
