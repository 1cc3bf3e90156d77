import type { Compilation } from '../project/compilation.js';
import type { Program } from '../tree/nodes.js';
import { RewriteContext, type Generate } from './context.js';
import { expandMacros, rewriteFunctions } from './functions/index.js';
import { rewriteMarkup } from './markup/index.js';
import { rewriteModule } from './modules/index.js';
import { rewriteOptIns } from './opt-ins/index.js';

/** Changes the tree in place until it holds only what the back end can generate. */
export function rewrite(program: Program, compilation: Compilation, generate: Generate): void {
  const context = new RewriteContext(program, compilation, generate);
  for (const rewriter of [expandMacros, rewriteOptIns, rewriteFunctions, rewriteMarkup, rewriteModule]) {
    rewriter(context);
    if (compilation.reporter.errorCount > 0) return;
    context.forgetScopes();
  }
}
