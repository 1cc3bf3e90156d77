// The `using` options that change the syntax. The parser has erased the types; the rest is rewritten here.
import type { Node } from '../../tree/nodes.js';
import { replaceChildren } from '../../tree/walk.js';
import type { RewriteContext } from '../context.js';
import { rewriteClass } from './classes.js';
import { takeDirectives } from './directives.js';
import { rewriteExtract, rewriteExtractingParameters, rewriteExtractStatements } from './extract.js';
import { rejectFieldParameters } from './fields.js';
import { rewriteJsx } from './jsx.js';
import { warnOfUnmarkedOperators } from './unmarked-operators.js';

export function rewriteOptIns(context: RewriteContext): boolean {
  const { program } = context;
  warnOfUnmarkedOperators(context);
  const { optIns } = program;
  if (optIns && optIns.size > (optIns.has('JSX') ? 1 : 0)) {
    rewriteSyntax(context, program.body, null);
    context.reanalyse();
  }
  rewriteJsx(context, optIns?.size ? takeDirectives(context, optIns) : []);
  return !!optIns?.size || program.features.has('JsxElement');
}

/** Each node is rewritten before its children, which are then those of the result. */
export function rewriteSyntax(context: RewriteContext, node: Node, parent: Node | null): Node {
  if (node.type === 'Block') rewriteExtractStatements(context, node);
  else if (node.type === 'Extract') node = rewriteExtract(context, node);
  else if (node.type === 'Class') node = rewriteClass(context, node, parent);
  else if (node.type === 'Function') {
    rejectFieldParameters(context, node);
    rewriteExtractingParameters(context, node);
  }
  const rewritten = node;
  replaceChildren(rewritten, (child) => rewriteSyntax(context, child, rewritten));
  return rewritten;
}
