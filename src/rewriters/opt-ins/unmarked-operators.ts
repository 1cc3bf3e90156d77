// Without its directive, `value as Type` is valid CoffeeScript: `value(as(Type))`. It keeps that meaning, with a warning.
import { readAsCoffeeScript } from '../../diagnostics/catalog/opt-ins.js';
import type { Node, OptIn } from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';
import { argumentsOfCall } from './directives.js';

const OPERATORS: [string, OptIn][] = [
  ['as', 'TYPES'],
  ['satisfies', 'TYPES'],
  ['extract', 'EXTRACT'],
];

export function warnOfUnmarkedOperators(context: RewriteContext): void {
  const { names, optIns, body } = context.program;
  const warnIfFree = (node: Node | undefined, word: string, directive: OptIn): void => {
    if (node?.type !== 'Chain' || node.head.type !== 'Identifier' || node.head.name !== word) return;
    const [link] = node.links;
    if (link.type !== 'Call' || !link.implicit || !context.facts.allScopes.isFree(node.head)) return;
    context.compilation.reporter.report(readAsCoffeeScript(word, directive), node.head);
  };

  for (const statement of names.has('type') ? body.body : []) {
    if (argumentsOfCall(statement, 'type')?.[0]?.type === 'Assign') warnIfFree(statement, 'type', 'TYPES');
  }
  for (const [word, directive] of OPERATORS) {
    const visit = (node: Node): void => {
      if (node.type === 'Call' && node.implicit) warnIfFree(node.args[0], word, directive);
      if (!argumentsOfCall(node, 'JSX')) forEachChild(node, visit);
    };
    if (names.has(word) && !optIns?.has(directive)) visit(body);
  }
}
