// A `return` at the top level, which CommonJS allows. In an ES module it becomes a `break` out of a labelled block.
import { outlineOfBackticks } from '../../analysis/javascript.js';
import { earlyReturns } from '../../analysis/openness.js';
import type { Expression } from '../../tree/nodes.js';
import { code } from '../edits.js';
import type { Unit } from './unit.js';

const mustStayOutside = (node: Expression): boolean =>
  node.type === 'Import' ||
  node.type === 'ExportList' ||
  (node.type === 'Embedded' && outlineOfBackticks(node).hasModuleSyntax);

/** The program's statements and then `ending`, all of which a `return` skips. */
export function withEarlyReturns(unit: Unit, ending: Expression[]): Expression[] {
  const label = unit.context.freshName('program');
  for (const [node, { body }] of earlyReturns(unit.facts)) {
    body.splice(body.indexOf(node), 1, ...(node.value ? [node.value] : []), code(`break ${label}`, node));
  }
  const { body } = unit.program.body;
  const inside = body.filter((statement) => !mustStayOutside(statement));
  return [...body.filter(mustStayOutside), code(`${label}: {`), ...inside, ...ending, code('}')];
}
