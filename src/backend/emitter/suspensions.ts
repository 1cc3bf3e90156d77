// `await` and `yield`. Either one changes the kind of the function that it stands in.
import type { Span } from '../../source/source-file.js';
import { parens } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { close, Form, open, Place } from './precedence.js';

export function noteSuspension({ frame }: Emitter, keyword: 'await' | 'yield', { start }: Span): void {
  if (keyword === 'await') frame.awaits = true;
  else frame.yieldsAt ??= start;
}

export function checkInFunction(emitter: Emitter, keyword: string, node: Span): void {
  if (emitter.scope === emitter.fileScope) emitter.refuse(`'${keyword}' can stand only in a function`, node);
}

export function writeAwait(emitter: Emitter, node: Tree.Unary, value: Tree.Expression, place: Place): void {
  noteSuspension(emitter, 'await', node);
  write(emitter, 'await', value, node, place);
}

export function writeYield(emitter: Emitter, node: Tree.Yield, place: Place): void {
  checkInFunction(emitter, 'yield', node);
  noteSuspension(emitter, 'yield', node);
  write(emitter, node.delegate ? 'yield*' : 'yield', node.value, node, place);
}

function write(emitter: Emitter, keyword: string, value: Tree.Expression | null, { start }: Span, place: Place): void {
  const { out } = emitter;
  const isUnary = keyword === 'await' && value?.type !== 'Binary';
  const isOpen = open(out, !emitter.isModern ? Form.Suspension : isUnary ? Form.Operator : Form.Assignment, place);
  out.write(value ? `${keyword} ` : keyword, start);
  if (value) writeExpression(emitter, value.type === 'Existence' ? parens([value], value) : value, Place.Operand);
  close(out, isOpen);
}
