import type * as Tree from '../../../tree/nodes.js';
import { withoutParens } from '../../common/shapes.js';
import { RETURNED, takesDestination } from '../destination.js';
import type { Emitter } from '../emitter.js';
import { writeExpression } from '../expressions.js';
import { needsStatement } from '../flow.js';
import { Place } from '../precedence.js';

/** The one expression that a body returns, if it needs no statement. */
export function soleValueOf(statements: Tree.Expression[]): Tree.Expression | undefined {
  if (statements.length !== 1) return undefined;
  const value = withoutParens(statements[0]);
  const isChoice = value.type === 'If' && value !== statements[0] && !needsStatement(value);
  return value.type === 'Embedded' || (takesDestination(value, RETURNED) && !isChoice) ? undefined : value;
}

/** Writes what follows the parameters of an arrow function. It gets braces after all if its value needs a variable. */
export function writeArrowValue(emitter: Emitter, value: Tree.Expression, sign: string): void {
  const { out, scope, statementStart, statementTop } = emitter;
  const arrow = out.reserve(sign);
  // A brace here would open a block.
  emitter.statementStart = value.type === 'Function' ? null : arrow;
  emitter.statementTop = null;
  writeExpression(emitter, value, Place.Item);
  emitter.statementStart = statementStart;
  emitter.statementTop = statementTop;
  const names = scope.variables().filter((name) => !scope.redeclared?.includes(name));
  if (names.length === 0) return;
  arrow.text = `${sign}{ let ${names.join(', ')}; return `;
  out.write('; }');
}
