// The rewriters of a projection. Where a build's would hide a type behind the runtime, these say the type instead.
import { shareNestedFunctions } from '../../rewriters/functions/nested-functions.js';
import { rewriteMarkup } from '../../rewriters/markup/index.js';
import { takeDirectives } from '../../rewriters/opt-ins/directives.js';
import { rewriteSyntax } from '../../rewriters/opt-ins/index.js';
import { orderPipes } from '../../rewriters/pipes.js';
import { renameCapturingConstants } from '../../rewriters/renaming.js';
import { projectClasses } from './classes.js';
import { projectExports } from './exports.js';
import { projectFunctions } from './functions.js';
import { projectJsx } from './jsx.js';
import { projectLoads } from './loads.js';
import { projectLoops } from './loops.js';
import { declareFreeNames } from './names.js';
import { projectNamespaces } from './namespaces.js';
import type { View } from './view.js';

export function rewriteForTypes(view: View): void {
  const { context, program } = view;
  const { optIns, features } = program;
  const { own } = view.facts.definitions;
  const step = (rewrite: () => unknown): void => void (rewrite() !== false && context.reanalyse());
  step(() => projectJsx(view, optIns?.size ? takeDirectives(context, optIns) : []));
  step(() => projectFunctions(view));
  step(() => projectLoops(view));
  step(() => projectLoads(view));
  step(() => projectExports(view));
  step(() => features.has('Class') && projectClasses(view));
  step(() => (view.isTyped || optIns?.has('EXTRACT') ? rewriteSyntax(context, program.body, null) : false));
  step(() => orderPipes(context));
  step(() => renameCapturingConstants(context));
  step(() => features.has('FunctionDeclaration') && shareNestedFunctions(program.body, context));
  step(() => rewriteMarkup(context));
  step(() => projectNamespaces(view));
  declareFreeNames(view, own);
}
