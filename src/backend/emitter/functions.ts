import { soleValueOf, writeArrowValue } from './modern/arrows.js';
import type * as Tree from '../../tree/nodes.js';
import { writeBody } from './blocks.js';
import { DROPPED, RETURNED, type Destination } from './destination.js';
import type { Emitter } from './emitter.js';
import { Frame } from './frame.js';
import { writeParameters, type Prelude } from './parameters.js';
import { close, Form, openIf, Place } from './precedence.js';
import { writeOpening, writeType } from './typescript.js';
import { writePlainFunction, writePlainParameters } from './version-one/functions.js';

export function writeFunction(emitter: Emitter, node: Tree.FunctionLiteral, place: Place): void {
  if (emitter.isVersionOne) return writePlainFunction(emitter, node, place);
  const { out, frame: outer } = emitter;
  if (node.signature?.isNamespace)
    return writeInFrame(emitter, node, new Frame(true, outer.self, null), '{', withFields);
  const form = node.bound ? Form.Arrow : Form.Function;
  const isOpen = openIf(out, place > form || emitter.startsStatement);
  const keywords = out.reserve('', node.start);
  if (node.signature) writeOpening(emitter, node);
  const frame = node.bound ? new Frame(true, outer.self, outer.method) : new Frame(false, 'this', null);
  writeInFrame(emitter, node, frame, node.bound ? ') => {' : ') {', withFields);
  if (node.bound) checkNotGenerator(emitter, frame);
  keywords.text = node.bound ? keywordsOf(frame, 'arrow') : keywordsOf(frame, 'function');
  if (node.name && !node.bound) keywords.text += ` ${node.name}`;
  if (!node.signature) keywords.text += '(';
  close(out, isOpen);
}

/** What a function's body is made of. A method has its own idea of this. */
export type Arrange = (
  prelude: Prelude,
  body: Tree.Expression[],
) => { statements: Tree.Expression[]; returns: boolean };

export const withFields: Arrange = ({ bindings, fields }, body) => ({
  statements: bindings.length + fields.length === 0 ? body : [...bindings, ...fields, ...body],
  returns: body.length > 0,
});

/** Writes all that follows the `(` of a function. */
export function writeInFrame(
  emitter: Emitter,
  node: Tree.FunctionLiteral,
  frame: Frame,
  arrow: string,
  arrange: Arrange,
): void {
  const { out, scope, frame: outer } = emitter;
  frame.awaits = node.async;
  emitter.frame = frame;
  emitter.scope = scope.child(false);
  emitter.scope.locals = node.locals;
  out.depth++;
  const prelude = emitter.isVersionOne
    ? writePlainParameters(emitter, node)
    : writeParameters(emitter, node.parameters);
  out.depth--;
  emitter.enter(node.locals);
  const result = emitter.job.keepsTypes ? node.signature?.result : undefined;
  if (result) {
    out.write(')');
    writeType(emitter, result);
  }
  const opening = result ? arrow.slice(1) : arrow;
  const { statements, returns } = arrange(prelude, node.body.body);
  const value =
    emitter.isModern && returns && arrow === ') => {' && !node.locals?.atTop.size && soleValueOf(statements);
  if (value) writeArrowValue(emitter, value, opening.slice(0, -1));
  else {
    out.write(opening);
    writeFunctionBody(emitter, statements, returns ? RETURNED : DROPPED);
    // A debugger stops at the closing brace as the function returns.
    out.last.position = node.start;
  }
  emitter.scope = scope;
  emitter.frame = outer;
}

/** Writes what follows a function's `{`, and the `}`. */
export function writeFunctionBody(emitter: Emitter, statements: Tree.Expression[], destination: Destination): void {
  const { out } = emitter;
  const before = out.last;
  out.depth++;
  writeBody(emitter, statements, destination);
  out.depth--;
  if (out.last !== before) out.line();
  out.write('}');
}

/** What leads a function whose body has been written. */
export function keywordsOf({ awaits, yieldsAt }: Frame, kind: 'function' | 'arrow' | 'method'): string {
  const word = kind === 'function' ? (yieldsAt === null ? 'function' : 'function*') : yieldsAt === null ? '' : '* ';
  if (!awaits) return word;
  return kind === 'arrow' ? 'async' : `async ${word}`;
}

export function checkNotGenerator(emitter: Emitter, { yieldsAt: start }: Frame): void {
  if (start !== null) emitter.refuse("'yield' cannot stand inside bound functions", { start, end: start });
}
