// How control leaves a piece of code, and whether JavaScript can say it as an expression.
import type * as Tree from '../../tree/nodes.js';
import { MOST_CONDITIONAL_BRANCHES } from '../common/limits.js';

export function needsStatement(node: Tree.Expression): boolean {
  switch (node.type) {
    case 'For':
    case 'While':
    case 'Loop':
    case 'Switch':
    case 'Try':
    case 'Throw':
    case 'Return':
    case 'Jump':
    case 'FunctionDeclaration':
      return true;
    case 'TypeScript':
      return node.form === 'statement';
    case 'Declaration':
      return node.kind !== 'var' || node.value === null;
    case 'Block':
      return !node.isWrapped && node.body.some(needsStatement);
    case 'If':
      return (
        node.branches.length > MOST_CONDITIONAL_BRANCHES ||
        node.branches.some(({ body }) => needsStatement(body)) ||
        (node.otherwise !== null && needsStatement(node.otherwise))
      );
    default:
      return false;
  }
}

/** The innermost of the statements being searched that a `break` or `continue` stays within. */
const enum Within {
  Nothing,
  Switch,
  Loop,
}

type Exit = Tree.Return | Tree.Jump | undefined;

/** The first `return`, `break` or `continue` that leaves a statement. */
export function exitOf(node: Tree.Expression | null, within = Within.Nothing): Exit {
  switch (node?.type) {
    case 'Return':
      return node;
    case 'Jump':
      if (node.keyword === 'debugger' || within === Within.Loop) return undefined;
      return node.keyword === 'break' && within === Within.Switch ? undefined : node;
    case 'Block':
      return firstExit(node.body, within);
    case 'If':
      return firstExit([...node.branches.map(bodyOf), node.otherwise], within);
    case 'Switch':
      return firstExit([...node.cases.map(bodyOf), node.otherwise], within === Within.Loop ? within : Within.Switch);
    case 'Try':
      return exitOf(node.body, within) ?? exitOf(node.handler, within);
    case 'For':
    case 'While':
    case 'Loop':
      return exitOf(node.body, Within.Loop);
    default:
      return undefined;
  }
}

const bodyOf = ({ body }: Tree.Branch | Tree.When): Tree.Block => body;

function firstExit(statements: (Tree.Expression | null)[], within: Within): Exit {
  for (const statement of statements) {
    const exit = exitOf(statement, within);
    if (exit) return exit;
  }
  return undefined;
}
