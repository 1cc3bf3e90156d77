import type * as Tree from '../../../tree/nodes.js';
import { walkPattern } from '../../../tree/patterns.js';
import { holds } from '../../common/wrappers.js';
import { writeBranch } from '../blocks.js';
import { DROPPED } from '../destination.js';
import type { Emitter } from '../emitter.js';
import { writeExpression } from '../expressions.js';
import { writeTest } from '../negation.js';
import { writeEnclosed } from '../parens.js';
import { writeTarget } from '../patterns.js';
import { Place } from '../precedence.js';
import { noteSuspension } from '../suspensions.js';

export function writeLoop(emitter: Emitter, node: Tree.Loop): void {
  const { out, scope } = emitter;
  const { kind, target, declares, value, test, start } = node;
  const declared = [...(declares && target ? [target] : []), ...node.constants.map((each) => each.target)];
  openBlockOf(emitter, declared);
  if (declares === 'var' && target) walkPattern(target, ({ name }) => scope.own(name, 'written'));
  if (kind === 'count') writeCount(emitter, node);
  else if (test) {
    out.write('while (', start);
    writeTest(emitter, test, node.negated, Place.Enclosed);
  } else if (target && value) {
    if (kind === 'await of') noteSuspension(emitter, 'await', node);
    out.write(`for ${kind === 'await of' ? 'await ' : ''}(${declares ? `${declares} ` : ''}`, start);
    writeTarget(emitter, target);
    out.write(kind === 'in' ? ' in ' : ' of ', start);
    writeExpression(emitter, value, Place.Item);
  }
  out.write(') {');
  writeBranch(emitter, node.body.body, DROPPED);
  scope.closeBlock();
}

/** Opens a block that declares the names of some targets. */
export function openBlockOf({ scope }: Emitter, targets: Tree.Expression[]): void {
  const lexical = new Set<string>();
  for (const target of targets) walkPattern(target, ({ name }) => lexical.add(name));
  scope.openBlock({ lexical, hoisted: [] });
}

function writeCount(emitter: Emitter, { target, value, declares, constants, test, update, start }: Tree.Loop): void {
  const { out } = emitter;
  const write = (part: { target: Tree.Expression; value: Tree.Expression }, index: number): void => {
    if (index > 0) out.write(', ');
    writeTarget(emitter, part.target);
    out.write(' = ', start);
    // JavaScript would take its `in` for the loop's.
    if (holds(part.value, isKeyTest)) writeEnclosed(emitter, part.value);
    else writeExpression(emitter, part.value, Place.Item);
  };
  const parts = target && value ? [{ target, value }, ...constants] : [...constants];
  // One head cannot both assign and declare.
  if (target && !declares && constants.length > 0) {
    parts.splice(0, 1).forEach(write);
    out.write(';');
    out.line();
  }
  out.write(declares === 'var' ? 'for (var ' : declares || constants.length > 0 ? 'for (let ' : 'for (', start);
  parts.forEach(write);
  for (const clause of [test, update]) {
    out.write('; ', start);
    if (clause) writeExpression(emitter, clause, Place.Enclosed);
  }
}

const isKeyTest = (node: Tree.Node): boolean =>
  node.type === 'Embedded' || (node.type === 'Binary' && node.operator === 'of');
