// Without its directive, `value as Type` is valid CoffeeScript: `value(as(Type))`. It keeps that meaning, with a warning.
import { operatorReadAsCall } from '../../diagnostics/catalog/opt-ins.js';
import type { Node, OptIn } from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';

const OPERATORS: [string, OptIn][] = [
  ['as', 'TYPES'],
  ['satisfies', 'TYPES'],
  ['extract', 'EXTRACT'],
];

export function warnOfUnmarkedOperators(context: RewriteContext): void {
  const { names, optIns, body } = context.program;
  for (const [word, directive] of OPERATORS) {
    if (!names.has(word) || optIns?.has(directive)) continue;
    const visit = (node: Node): void => {
      if (node.type === 'Chain' && node.head.type === 'Identifier' && node.head.name === 'JSX') return;
      const first = node.type === 'Call' && node.implicit ? node.args[0] : undefined;
      if (first?.type === 'Chain' && first.head.type === 'Identifier' && first.head.name === word) {
        const [link] = first.links;
        const isOperator = link.type === 'Call' && link.implicit && context.isFree(first.head);
        if (isOperator) context.compilation.reporter.report(operatorReadAsCall(word, directive), first.head);
      }
      forEachChild(node, visit);
    };
    visit(body);
  }
}
