// Lists of statements: a function's body, a branch, or a sequence in an expression.
import { insertDeclarations } from './modern/variables.js';
import type * as Tree from '../../tree/nodes.js';
import { declaredBy } from '../common/declarations.js';
import { isModuleStatement } from '../common/modules.js';
import type { Piece } from '../print/writer.js';
import { DROPPED, writtenCount, type Destination } from './destination.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { writeModuleStatement } from './modules.js';
import { close, Form, open, Place } from './precedence.js';
import { isDirective, isLeaf } from '../common/shapes.js';
import { noteReturn, writeStatement } from './statements.js';

/** Writes each statement on a line of its own. The last one's value goes to `destination`. */
export function writeStatements(emitter: Emitter, statements: Tree.Expression[], destination: Destination): void {
  const declared = declaredBy(statements);
  if (declared) emitter.scope.openBlock(declared);
  const last = statements.length - 1;
  const count = writtenCount(statements, destination);
  for (let index = 0; index < count; index++)
    writeStatement(emitter, statements[index], index === last ? destination : DROPPED);
  if (count <= last) noteReturn(emitter, statements[last] as Tree.Return);
  if (declared) emitter.scope.closeBlock();
}

/** Writes what follows a `{`, and the `}`. */
export function writeBranch(emitter: Emitter, statements: Tree.Expression[], destination: Destination): void {
  const { out } = emitter;
  const before = out.last;
  out.depth++;
  writeStatements(emitter, statements, destination);
  out.depth--;
  if (out.last === before) out.blankLine();
  out.line();
  out.write('}');
}

/** Writes the statements of a function or of the file, and their variables. A file's have blank lines between them. */
export function writeBody(emitter: Emitter, statements: Tree.Expression[], destination: Destination): void {
  const { out, scope } = emitter;
  const isFile = scope === emitter.fileScope;
  const declared = declaredBy(statements);
  if (declared) scope.openBlock(declared);
  const last = statements.length - 1;
  const count = writtenCount(statements, destination);

  // `'use strict'` must stay above the variables, and so does anything as simple.
  let index = 0;
  const isPrologue = emitter.isModern ? isDirective : isSimple;
  for (; index < count && (index < last || destination === DROPPED) && isPrologue(statements[index]); index++)
    writeStatement(emitter, statements[index], DROPPED);
  const prologueEnd = out.last;
  const outerTop = emitter.statementTop;
  emitter.statementTop = null;
  for (const first = index; index < count; index++) {
    const statement = statements[index];
    if (isFile && index > first && !(emitter.isModern && isBareLet(statements[index - 1]))) out.blankLine();
    if (isFile && isModuleStatement(statement)) writeModuleStatement(emitter, statement);
    else writeStatement(emitter, statement, index === last ? destination : DROPPED);
  }
  if (count <= last) noteReturn(emitter, statements[last] as Tree.Return);
  emitter.statementTop = outerTop;
  if (isFile && out.last === prologueEnd) out.blankLine();
  if (isFile) out.blankLine();
  if (declared) scope.closeBlock();
  insertVariables(emitter, prologueEnd, isFile);
}

const isBareLet = (node: Tree.Expression): boolean => node.type === 'Declaration' && node.value === null;

const isSimple = (node: Tree.Expression): boolean => isLeaf(node) || node.type === 'Jump';

/** Declares the current function's variables after `piece`. */
export function insertVariables(emitter: Emitter, piece: Piece, isSpaced: boolean): void {
  const { out, scope } = emitter;
  if (emitter.isModern) return insertDeclarations(emitter, piece, isSpaced);
  const names = scope.variables();
  if (scope.locals) scope.locals.found = names;
  const groups = scope === emitter.fileScope ? emitter.helperDefinitions : [];
  if (names.length > 0) groups.unshift(names.join(', '));
  if (groups.length === 0) return;
  const statement = out.aside(() => {
    out.line();
    out.write(`var ${groups[0]}`);
    out.depth++;
    for (let index = 1; index < groups.length; index++) {
      out.write(',');
      out.line();
      out.write(groups[index]);
    }
    out.depth--;
    out.write(';');
    if (isSpaced) out.blankLine();
  });
  out.insert(piece, statement);
}

/** A block whose value is used, and in which all is an expression. */
export function writeSequence(emitter: Emitter, { body }: Tree.Block, place: Place): void {
  const { out } = emitter;
  if (body.length === 0) return out.write(emitter.nothing);
  const declared = declaredBy(body);
  if (declared) emitter.scope.openBlock(declared);
  const isOpen = body.length > 1 && open(out, Form.Sequence, place);
  writeList(emitter, body);
  close(out, isOpen);
  if (declared) emitter.scope.closeBlock();
}

export function writeList(emitter: Emitter, items: Tree.Expression[]): void {
  for (let index = 0; index < items.length; index++) {
    if (index > 0) emitter.out.write(', ');
    writeExpression(emitter, items[index], Place.Item);
  }
}
