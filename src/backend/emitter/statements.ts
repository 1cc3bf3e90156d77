import { writeLoop } from './modern/loops.js';
import { isOptional } from './modern/operators.js';
import { NOWHERE } from '../../source/source-set.js';
import type * as Tree from '../../tree/nodes.js';
import { checkReturn } from '../common/checks.js';
import { withoutParens } from '../common/shapes.js';
import { defaultingAsIf } from './assignments.js';
import { writeBranch, writeStatements } from './blocks.js';
import { writeIf } from './conditionals.js';
import { writeDeclaration, writeFunctionDeclaration } from './declarations.js';
import { DROPPED, RETURNED, takesDestination, type Destination } from './destination.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { writeFor } from './for-loops.js';
import { checkAdjacentElements } from './jsx.js';
import { writeWhile } from './loops.js';
import { Place } from './precedence.js';
import { soakAsIf } from './soaks.js';
import { writeSuperStatement } from './super.js';
import { checkInFunction, noteSuspension } from './suspensions.js';
import { writeSwitch } from './switch.js';
import { writeTry } from './try.js';
import { writeTypeScript } from './typescript.js';
import { writeOldStatement } from './version-one/statements.js';

/** Starts a line, and writes a statement whose value goes to `destination`. */
export function writeStatement(emitter: Emitter, node: Tree.Expression, destination: Destination): void {
  const { statementTop } = emitter;
  if (emitter.isModern) emitter.statementTop = { piece: emitter.out.last, scope: emitter.scope };
  if (node.type === 'Block') writeBlock(emitter, node, destination);
  else if (node.type === 'Return') writeReturn(emitter, node);
  else if (takesDestination(node, destination)) {
    emitter.out.line();
    writeControl(emitter, node, destination);
  } else if (destination === DROPPED) writeEffect(emitter, node);
  else writeResult(emitter, node, destination);
  emitter.statementTop = statementTop;
}

function writeBlock(emitter: Emitter, node: Tree.Block, destination: Destination): void {
  if (!node.isBraced && !node.isWrapped) return writeStatements(emitter, node.body, destination);
  if (node.isWrapped)
    return destination === DROPPED ? writeEffect(emitter, node) : writeResult(emitter, node, destination);
  emitter.out.line();
  emitter.out.write('{', node.start);
  writeBranch(emitter, node.body, destination);
}

/** Writes one of JavaScript's own statements, on a line that is started. */
export function writeControl(emitter: Emitter, node: Tree.Expression, destination: Destination): void {
  const { out } = emitter;
  switch (node.type) {
    case 'If':
      return writeIf(emitter, node, destination);
    case 'For':
      return writeFor(emitter, node, destination);
    case 'While':
      return writeWhile(emitter, node, destination);
    case 'Loop':
      return writeLoop(emitter, node);
    case 'Switch':
      return writeSwitch(emitter, node, destination);
    case 'Try':
      return writeTry(emitter, node, destination);
    case 'Declaration':
      return writeDeclaration(emitter, node, destination);
    case 'FunctionDeclaration':
      return writeFunctionDeclaration(emitter, node, destination);
    case 'TypeScript':
      return writeTypeScript(emitter, node, Place.Statement);
    case 'Jump':
      return out.write(`${node.keyword};`, node.start);
    case 'Throw':
      out.write('throw ', node.start);
      writeExpression(emitter, node.value, Place.Item);
      return out.write(';');
    default:
      return writeStatement(emitter, node, destination);
  }
}

/** An expression whose value is dropped. */
function writeEffect(emitter: Emitter, node: Tree.Expression): void {
  const { out } = emitter;
  if (node.type === 'Embedded' && node.code === '') return out.blankLine();
  if (emitter.isVersionOne && writeOldStatement(emitter, node)) return;
  out.line();
  // A class is an expression to the end, so the `if` of a soak in its name is followed by a semicolon.
  const guarded =
    (node.type === 'Class' && !('isGuarded' in node)) || isOptional(emitter, node)
      ? undefined
      : (soakAsIf(emitter, node) ?? defaultingAsIf(emitter, node));
  if (guarded) return writeIf(emitter, guarded, DROPPED);
  if (writeSuperStatement(emitter, node)) return;
  const outer = emitter.statementStart;
  emitter.statementStart = out.last;
  writeExpression(emitter, node, Place.Statement);
  emitter.statementStart = outer;
  out.write(';');
}

function writeResult(emitter: Emitter, node: Tree.Expression, destination: Destination): void {
  const { out } = emitter;
  if (node.type === 'Parens') checkAdjacentElements(emitter, node);
  const value = withoutParens(node);
  if (destination === RETURNED) return writeReturned(emitter, value, NOWHERE);
  out.line();
  out.write(`${destination.list}.push(`);
  writeExpression(emitter, value, Place.Item);
  out.write(');');
}

/** What a `return` means for its function, whether or not it is written. */
export function noteReturn(emitter: Emitter, node: Tree.Return): void {
  checkReturn(emitter.job, node, emitter.frame.isTopLevel && !emitter.scope.isWrapper);
  if (!node.marker) return;
  checkInFunction(emitter, node.marker, node);
  noteSuspension(emitter, node.marker, node);
}

function writeReturn(emitter: Emitter, node: Tree.Return): void {
  noteReturn(emitter, node);
  if (node.value) return writeReturned(emitter, node.value, node.start);
  emitter.out.line();
  emitter.out.write('return;', node.start);
}

function writeReturned(emitter: Emitter, value: Tree.Expression, position: number): void {
  const { out } = emitter;
  if (value.type !== 'Return' && takesDestination(value, RETURNED)) return writeStatement(emitter, value, RETURNED);
  out.line();
  out.write('return ', position);
  writeExpression(emitter, value, Place.Enclosed);
  out.write(';');
}
