// `a[b..c]`, read and assigned.
import { GENERATED, number } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { compilesTwice } from '../common/repetition.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { signedCode } from './literals.js';
import { grouped } from './parens.js';
import { close, Form, open, Place } from './precedence.js';
import { isLeaf, isNumber } from '../common/shapes.js';
import { before, isRepeatable, writeHeld } from './temporaries.js';

/** An end that is past that of any array. */
const FAR = '9e9';
const ZERO = number(0, GENERATED);

export function writeSlice(emitter: Emitter, { from, to, exclusive, start }: Tree.Slice): void {
  const { out } = emitter;
  out.write('.slice(', start);
  writeExpression(emitter, asArgument(from ?? ZERO), Place.Enclosed);
  if (to && (exclusive || !isNumber(to) || Number(signedCode(to)) !== -1)) {
    out.write(', ');
    if (exclusive) writeExpression(emitter, asArgument(to), Place.Enclosed);
    else if (isNumber(to)) out.write(`${Number(signedCode(to)) + 1}`, to.start);
    else writeInclusiveEnd(emitter, to);
  }
  out.write(')');
}

const asArgument = (node: Tree.Expression): Tree.Expression => (isRepeatable(node) ? node : grouped(node));

function writeInclusiveEnd(emitter: Emitter, end: Tree.Expression): void {
  const { out, keptNames } = emitter;
  if (!isLeaf(end) && compilesTwice(end)) {
    emitter.keptNames ??= new Map();
    out.aside(() => writeExpression(emitter, end, Place.Enclosed));
  }
  out.write('+');
  writeExpression(emitter, asArgument(end), Place.Head);
  // -1 is the last item, and one past it would be 0.
  out.write(` + 1 || ${emitter.isModern ? 'Infinity' : FAR}`);
  emitter.keptNames = keptNames;
}

export function writeSplice(emitter: Emitter, target: Tree.Chain, value: Tree.Expression, place: Place): void {
  const { out } = emitter;
  const { from, to, exclusive } = target.links[target.links.length - 1] as Tree.Slice;
  const isOpen = open(out, Form.Splice, place);
  const first = out.last;
  const callee = out.reserve('', target.start);
  writeExpression(emitter, before(target, target.links.length - 1), place);
  out.write(', [');
  const writeStart = writeHeld(emitter, from ?? ZERO, Place.Operand);
  out.write(', ');
  if (!to) out.write(FAR);
  else if (from && isNumber(from) && isNumber(to))
    out.write(`${Number(signedCode(to)) - Number(signedCode(from)) + (exclusive ? 0 : 1)}`, to.start);
  else {
    writeExpression(emitter, to, Place.Head);
    out.write(' - ');
    writeStart();
    if (!exclusive) out.write(' + 1');
  }
  out.write('].concat(');
  const writeValue = writeHeld(emitter, value, Place.Item);
  out.write(')), ');
  writeValue();
  callee.text = `${emitter.helper('splice')}.apply(`;
  if (emitter.job.isProjection) emitter.job.unchecked.push({ first, last: out.last });
  close(out, isOpen);
}
