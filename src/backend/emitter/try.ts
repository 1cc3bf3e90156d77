import { openBlockOf } from './modern/loops.js';
import { writeTarget } from './patterns.js';
import { assign } from '../../tree/builders.js';
import type * as Tree from '../../tree/nodes.js';
import { writeBranch } from './blocks.js';
import { DROPPED, type Destination } from './destination.js';
import type { Emitter } from './emitter.js';
import { generated } from './temporaries.js';
import { writeAnnotation } from './typescript.js';

export function writeTry(emitter: Emitter, node: Tree.Try, destination: Destination): void {
  const { out, scope } = emitter;
  const { caught, handler, finalizer } = node;
  out.write('try {', node.start);
  writeBranch(emitter, node.body.body, destination);
  if (handler && emitter.isModern && (!caught || node.declaresCaught)) {
    openBlockOf(emitter, caught ? [caught] : []);
    out.write(caught ? ' catch (' : ' catch', node.start);
    if (caught) writeTarget(emitter, caught);
    if (caught) writeAnnotation(emitter, caught);
    out.write(caught ? ') {' : ' {');
    writeBranch(emitter, handler.body, destination);
    scope.closeBlock();
  } else if (handler) {
    // The user's name for the error is a variable of the function, so it outlives the `catch`.
    const error = scope.freeName(emitter.isModern ? 'thrown' : 'error');
    out.write(` catch (${error}) {`, node.start);
    if (!caught) writeBranch(emitter, handler.body, destination);
    else {
      const statements = [assign(caught, generated(error), caught), ...handler.body];
      writeBranch(emitter, statements, handler.body.length > 0 ? destination : DROPPED);
    }
  } else if (!finalizer)
    out.write(emitter.isModern ? ' catch {}' : ` catch (${scope.freeName('error')}) {}`, node.start);
  if (!finalizer) return;
  out.write(' finally {', node.start);
  writeBranch(emitter, finalizer.body, DROPPED);
}
