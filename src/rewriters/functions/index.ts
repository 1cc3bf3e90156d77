import type { RewriteContext } from '../context.js';
import { expandCompileTimeMacros } from './compile-time/expand.js';
import { checkDeclarations } from './declarations.js';
import { checkMarkers } from './markers.js';
import { shareNestedFunctions } from './nested-functions.js';
import { applyWrappingMacros } from './wrapping.js';

/** Checks the dialect's declarations and carries out its macros. */
export function rewriteFunctions(context: RewriteContext): void {
  const { program } = context;
  const { features } = program;
  const { reporter } = context.compilation;
  const check = (): void => {
    if (features.has('Declaration') || features.has('FunctionDeclaration')) checkDeclarations(program, reporter);
  };

  check();
  if (features.has('Annotated')) checkMarkers(context);
  if (reporter.errorCount > 0) return;
  if (expandCompileTimeMacros(context) && reporter.errorCount === 0) check();
  if (reporter.errorCount > 0) return;
  if (features.has('FunctionDeclaration')) shareNestedFunctions(program.body, context);
  if (features.has('Annotated')) applyWrappingMacros(context);
}
