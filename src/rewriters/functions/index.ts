import type { RewriteContext } from '../context.js';
import { checkMarkers } from './markers.js';
import { applyWrappingMacros } from './wrapping.js';

/** Rewrites macros and the dialect's functions. */
export function rewriteFunctions(context: RewriteContext): void {
  if (!context.program.features.has('Annotated')) return;
  checkMarkers(context);
  applyWrappingMacros(context, new Map());
}
