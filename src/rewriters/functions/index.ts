import type { RewriteContext } from '../context.js';

/** Rewrites macros and the dialect's functions. */
export function rewriteFunctions(context: RewriteContext): void {
  void context;
}
