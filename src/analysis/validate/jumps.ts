// `break` and `continue` need something to leave.
import { misplaced } from '../../diagnostics/catalog/output.js';
import type { Node } from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';
import type { Facts } from '../facts.js';

/** The innermost statement of this function that a jump could leave. */
type Target = 'nothing' | 'switch' | 'loop';

export function checkJumps(facts: Facts): void {
  const { reporter } = facts.compilation;
  const mayJump = facts.filterBy(['break', 'continue']);
  const visit = (node: Node, target: Target, isTopLevel: boolean): void => {
    if (!mayJump(node)) return;
    if (node.type === 'Jump') {
      const { keyword } = node;
      if (keyword === 'debugger' || target === 'loop' || (keyword === 'break' && target === 'switch')) return;
      const help = isTopLevel ? undefined : "it cannot reach a loop outside its function; 'return' leaves the function";
      return reporter.report(misplaced(`'${keyword}' can stand only in a loop`, help), node);
    }
    forEachChild(node, (child) => visit(child, targetIn(child, node, target), isTopLevel && node.type !== 'Function'));
  };
  visit(facts.program.body, 'nothing', true);
}

function targetIn(child: Node, parent: Node, outer: Target): Target {
  switch (parent.type) {
    case 'Function':
      return 'nothing';
    case 'Class':
      return child === parent.body ? 'nothing' : outer;
    case 'For':
    case 'While':
      return child === parent.body ? 'loop' : outer;
    case 'Switch':
      return child === parent.subject || outer === 'loop' ? outer : 'switch';
    default:
      return outer;
  }
}
