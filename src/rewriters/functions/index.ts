import type { RewriteContext } from '../context.js';
import { expandCompileTimeMacros } from './compile-time/expand.js';
import { checkMarkers } from './markers.js';
import { assignMethodsEarly, declareMethods } from './methods.js';
import { shareNestedFunctions } from './nested-functions.js';
import { applyWrappingMacros } from './wrapping.js';

/** Comes before every other rewriter, since a macro takes source and its result may use any of the dialect. */
export function expandMacros(context: RewriteContext): void {
  const isAnnotated = context.program.features.has('Annotated');
  if (isAnnotated) checkMarkers(context);
  const hasExpanded = context.compilation.reporter.errorCount === 0 && expandCompileTimeMacros(context);
  if (isAnnotated || hasExpanded) context.reanalyse();
}

/** Hoists the dialect's functions and methods, and applies the macros that wrap. */
export function rewriteFunctions(context: RewriteContext): boolean {
  const { program } = context;
  const { features } = program;
  if (!features.has('FunctionDeclaration')) return false;
  const hasShared = shareNestedFunctions(program.body, context);
  const methods = declareMethods(context);
  if (features.has('Annotated')) applyWrappingMacros(context, methods);
  assignMethodsEarly(methods);
  return hasShared || methods.size > 0 || features.has('Annotated');
}
