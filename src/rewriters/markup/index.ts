import type { RewriteContext } from '../context.js';

/** Rewrites `using MARKUP`. */
export function rewriteMarkup(context: RewriteContext): void {
  void context;
}
