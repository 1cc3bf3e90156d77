// CoffeeScript 1 makes the function of a loop's `do ->` once, above the loop. So that function does not see the
// variables that the loop's body is the first to assign, and has its own if it assigns them too.
import { assign } from '../../../tree/builders.js';
import type * as Tree from '../../../tree/nodes.js';
import { directCallIn } from '../../../tree/direct-calls.js';
import { declaredBy } from '../../common/declarations.js';
import { argumentsOfDo, calleeOfDo } from '../../common/wrappers.js';
import { callOf } from '../chains.js';
import type { Emitter } from '../emitter.js';
import { writeExpression } from '../expressions.js';
import { writeSetUp } from '../loops.js';
import { Place } from '../precedence.js';
import { generated } from '../temporaries.js';

/** Writes those functions, and gives the body that calls them. */
export function liftFunctions(emitter: Emitter, node: Tree.For, isCollected: boolean): Tree.Block {
  const { body } = node.body;
  // The dialect's `const` and `let` cannot be seen from above the loop.
  if ((node.guard && body.length <= 1) || declaredBy(body)) return node.body;
  const lifted = body.map((statement, index) => {
    const found = isCollected && index === body.length - 1 ? undefined : directCallIn(statement);
    if (!found) return statement;
    const { func, call } = found;
    const name = generated(emitter.scope.temporary('fn'));
    const takesDefaults = call.type === 'Unary' && call.operand === func;
    writeExpression(emitter, assign(name, takesDefaults ? calleeOfDo(func) : func, func), Place.Enclosed);
    writeSetUp(emitter, ';', node);
    if (call.type === 'Chain') return { ...call, head: { ...name, start: call.start } };
    return callOf({ ...name, start: call.start }, argumentsOfDo(call.operand), call);
  });
  return { ...node.body, body: lifted };
}
