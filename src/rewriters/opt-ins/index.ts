import type { RewriteContext } from '../context.js';

/** Rewrites the `using` options that change the syntax. */
export function rewriteOptIns(context: RewriteContext): void {
  void context;
}
