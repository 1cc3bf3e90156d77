// The dialect's `const`, `let` and `function`. As the last statement of a block, each has the value that it names.
import { assign } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { namesBoundBy } from '../../tree/patterns.js';
import { declaresNatively, isNativePattern } from '../common/declarations.js';
import { writeAssign } from './assignments.js';
import { needsWrapper } from './classes.js';
import { DROPPED, type Destination } from './destination.js';
import type { Emitter } from './emitter.js';
import { writeExpression } from './expressions.js';
import { writeFunction } from './functions.js';
import { writeTarget } from './patterns.js';
import { Place } from './precedence.js';
import { writeStatement } from './statements.js';
import { writeAnnotation } from './typescript.js';

export function writeDeclaration(emitter: Emitter, node: Tree.Declaration, destination: Destination): void {
  const { out } = emitter;
  const { kind, target, value } = node;
  // Its block has declared the name of a `var`.
  if (kind === 'var') return;
  if (kind === 'hoisted') for (const { name } of namesBoundBy(node)) emitter.scope.own(name, 'written');
  if (node.isMember) out.write('export ');
  if (kind === 'class' && value?.type === 'Class' && !(node.isMember && needsWrapper(value)))
    return writeExpression(emitter, value, Place.Item);
  if (value && (emitter.isVersionOne ? !declaresNatively(target, emitter.job) : !isNativePattern(target))) {
    const names = namesBoundBy(node).map(({ name }) => name);
    out.write(`let ${names.join(', ')}; `, node.start);
    writeAssign(emitter, assign(target, value, node), Place.Enclosed);
    return out.write(';');
  }
  out.write(kind === 'class' ? 'const ' : kind === 'hoisted' ? 'var ' : `${kind} `, node.start);
  writeTarget(emitter, target);
  if (emitter.job.keepsTypes) writeAnnotation(emitter, target);
  if (value) {
    out.write(' = ', node.start);
    writeExpression(emitter, value, Place.Item);
  }
  out.write(';');
  if (value && target.type === 'Identifier' && destination !== DROPPED) writeStatement(emitter, target, destination);
}

export function writeFunctionDeclaration(
  emitter: Emitter,
  node: Tree.FunctionDeclaration,
  destination: Destination,
): void {
  const { out } = emitter;
  const { name } = node.name;
  const { bound } = node.function;
  if (node.isMember) out.write('export ');
  if (bound) out.write(`const ${name} = `, node.start);
  writeFunction(emitter, { ...node.function, start: node.start, name }, Place.Item);
  if (bound) out.write(';');
  if (destination !== DROPPED) writeStatement(emitter, node.name, destination);
}
