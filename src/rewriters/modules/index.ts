import type { RewriteContext } from '../context.js';
import { CORE_FUNCTIONS } from '../std-table.js';

/** Binds the standard library's free names and loads the runtime. */
export function rewriteModule(context: RewriteContext): void {
  const { compilation, program, runtimeImports } = context;
  for (const name of compilation.options.std === false ? [] : context.scopes.freeNames()) {
    const core = CORE_FUNCTIONS.get(name);
    if (core && !core.factory) runtimeImports.localName(core.module, core.name, name);
  }
  program.body.body.unshift(...runtimeImports.statements());
}
