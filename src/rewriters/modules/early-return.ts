// A `return` at the top level, which CommonJS allows. In an ES module it becomes a `break` out of a labelled block.
import type { Block, Expression, Return } from '../../tree/nodes.js';
import { code, walk } from './edits.js';
import type { Unit } from './unit.js';

/** Each top-level `return` that the format cannot say, with the block that holds it. */
export function earlyReturns({ program, isEsm, hasStd }: Unit): [Return, Block][] {
  const found: [Return, Block][] = [];
  if (!isEsm || !hasStd) return found;
  walk(program.body, (node) => {
    for (const statement of node.type === 'Block' ? node.body : []) {
      if (statement.type === 'Return' && !statement.marker) found.push([statement, node as Block]);
    }
    return node.type !== 'Function' && node.type !== 'Class';
  });
  return found;
}

const mustStayOutside = (node: Expression): boolean =>
  node.type === 'Import' || node.type === 'ExportList' || (node.type === 'Embedded' && /^import /.test(node.code));

/** The program's statements and then `ending`, all of which a `return` skips. */
export function withEarlyReturns(unit: Unit, ending: Expression[]): Expression[] {
  const label = unit.context.freshName('program');
  for (const [node, { body }] of earlyReturns(unit)) {
    body.splice(body.indexOf(node), 1, ...(node.value ? [node.value] : []), code(`break ${label}`, node));
  }
  const { body } = unit.program.body;
  const inside = body.filter((statement) => !mustStayOutside(statement));
  return [...body.filter(mustStayOutside), code(`${label}: {`), ...inside, ...ending, code('}')];
}
