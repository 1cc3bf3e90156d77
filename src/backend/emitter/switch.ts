import { NOWHERE } from '../../source/source-set.js';
import type * as Tree from '../../tree/nodes.js';
import { declaredBy } from '../common/declarations.js';
import { writeBranch, writeStatements } from './blocks.js';
import { otherwiseOf } from './conditionals.js';
import { RETURNED, takesDestination, writtenCount, type Destination } from './destination.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { writeTest } from './negation.js';
import { Place } from './precedence.js';

/** With no subject it switches on `false`, so that the opposite of each test gives a boolean to match. */
export function writeSwitch(emitter: Emitter, node: Tree.Switch, destination: Destination): void {
  const { out } = emitter;
  const { subject, cases } = node;
  const otherwise = otherwiseOf(node, destination);
  out.write('switch (', node.start);
  out.depth += 2;
  if (subject) writeExpression(emitter, subject, Place.Enclosed);
  else out.write('false');
  out.write(') {');

  cases.forEach(({ tests, body, fallsThrough }, index) => {
    for (const test of tests) {
      writeLabel(emitter, 'case ', test.start);
      writeTest(emitter, test, !subject, Place.Enclosed);
      out.write(':');
    }
    const isLast = index === cases.length - 1 && !otherwise;
    const writeBreak = (): void => {
      out.line();
      out.write('break;', tests[tests.length - 1].start);
    };
    if (emitter.isModern)
      return writeModernCase(emitter, body.body, destination, isLast || fallsThrough ? null : writeBreak);
    const hasBraces = writeCase(emitter, body.body, destination);
    if (!isLast && (hasBraces || !leaves(body.body, destination))) writeBreak();
  });
  if (otherwise && writtenCount(otherwise, destination) > 0) {
    writeLabel(emitter, 'default:', node.start);
    if (emitter.isModern) writeModernCase(emitter, otherwise, destination, null);
    else writeCase(emitter, otherwise, destination);
  }
  out.depth -= 2;
  out.line();
  out.write('}');
}

function writeLabel({ out }: Emitter, label: string, position: number): void {
  out.depth--;
  out.line();
  out.depth++;
  out.write(label, position);
}

/** In JavaScript all the cases share one scope, so a case that declares names gets braces. True if it did. */
function writeCase(emitter: Emitter, statements: Tree.Expression[], destination: Destination): boolean {
  if (!declaredBy(statements)?.lexical.size) {
    writeStatements(emitter, statements, destination);
    return false;
  }
  emitter.out.line();
  emitter.out.write('{');
  writeBranch(emitter, statements, destination);
  return true;
}

function writeModernCase(
  emitter: Emitter,
  statements: Tree.Expression[],
  destination: Destination,
  writeBreak: (() => void) | null,
): void {
  const hasBraces = declaredBy(statements) !== undefined;
  if (hasBraces) emitter.out.write(' {');
  writeStatements(emitter, statements, destination);
  if (!leaves(statements, destination)) writeBreak?.();
  if (hasBraces) writeLabel(emitter, '}', NOWHERE);
}

/** Whether the last statement that is written for a case leaves it. */
function leaves(statements: Tree.Expression[], destination: Destination): boolean {
  const count = writtenCount(statements, destination);
  if (count === 0) return false;
  const last = statements[count - 1];
  if (last.type === 'Jump') return last.keyword !== 'debugger';
  if (last.type === 'Return' || last.type === 'Throw') return true;
  return destination === RETURNED && count === statements.length && !takesDestination(last, destination);
}
