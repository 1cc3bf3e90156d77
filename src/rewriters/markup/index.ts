import type { Expression, Identifier, Node } from '../../tree/nodes.js';
import { forEachChild } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';
import { checkMarkup } from './check.js';
import { compileClientCode } from './client-code.js';
import { lowerMarkup } from './lower.js';
import { isWordName } from './words.js';

/** Rewrites `using MARKUP`, which holds for the whole file. */
export function rewriteMarkup(context: RewriteContext): boolean {
  const { program, compilation } = context;
  if (!program.names.has('MARKUP') || !removeDirectives(context)) return false;

  const words = new Set<Identifier>();
  for (const name of context.facts.allScopes.places.keys())
    if (isWordName(name.name) && context.facts.allScopes.isFree(name)) words.add(name);

  compileClientCode(program.body, words, context);
  checkMarkup(program.body, words, compilation.reporter);
  if (compilation.reporter.errorCount === 0) lowerMarkup(words, context);
  return true;
}

/** Returns whether there was one. */
function removeDirectives(context: RewriteContext): boolean {
  const isFreeName = (node: Expression, name: string): boolean =>
    node.type === 'Identifier' && node.name === name && context.facts.allScopes.isFree(node);
  const isDirective = (node: Expression): boolean => {
    if (node.type !== 'Chain' || node.links.length > 1 || !isFreeName(node.head, 'using')) return false;
    const [call] = node.links;
    return call.type === 'Call' && call.args.length === 1 && isFreeName(call.args[0], 'MARKUP');
  };

  let found = false;
  const visit = (node: Node): void => {
    if (node.type === 'Block' && node.body.some(isDirective)) {
      node.body = node.body.filter((statement) => !isDirective(statement));
      found = true;
    }
    forEachChild(node, visit);
  };
  visit(context.program.body);
  return found;
}
