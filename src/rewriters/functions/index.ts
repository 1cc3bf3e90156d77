import type { RewriteContext } from '../context.js';
import { expandCompileTimeMacros } from './compile-time/expand.js';
import { checkDeclarations } from './declarations.js';
import { checkMarkers } from './markers.js';
import { assignMethodsEarly, declareMethods } from './methods.js';
import { shareNestedFunctions } from './nested-functions.js';
import { applyWrappingMacros } from './wrapping.js';

/** Comes before every other rewriter, since a macro takes source and its result may use any of the dialect. */
export function expandMacros(context: RewriteContext): void {
  if (context.program.features.has('Annotated')) checkMarkers(context);
  if (context.compilation.reporter.errorCount === 0) expandCompileTimeMacros(context);
}

/** Checks the dialect's declarations, hoists its methods, and applies the macros that wrap. */
export function rewriteFunctions(context: RewriteContext): void {
  const { program, compilation } = context;
  const { features } = program;
  if (features.has('Declaration') || features.has('FunctionDeclaration'))
    checkDeclarations(program, compilation.reporter);
  if (!features.has('FunctionDeclaration')) return;
  shareNestedFunctions(program.body, context);
  const methods = declareMethods(context);
  if (features.has('Annotated')) applyWrappingMacros(context, methods);
  assignMethodsEarly(methods);
}
