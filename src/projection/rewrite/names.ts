// Declares the free names that the library, the runtime or a context gives.
import { join } from 'node:path';
import { COMMONJS_NAMES } from '../../analysis/dialect.js';
import { isHostGlobal } from '../../analysis/host-globals.js';
import { LOWERED_NAMES } from '../../parser/editions/library.js';
import { quote } from '../../rewriters/edits.js';
import { GENERATED } from '../../tree/builders.js';
import { LIBRARY_NAMES } from '../library-names.js';
import { unchecked, type View } from './view.js';

/** `defined` are the names that the file can put into its own context. */
export function declareFreeNames(view: View, defined: ReadonlySet<string>): void {
  const { program, facts, context, imported, isTyped } = view;
  const given = new Set([...defined, ...(context.compilation.options.givenNames ?? []), ...LOWERED_NAMES]);
  const untyped = context.runtimeImports.localNames;
  for (const name of facts.allScopes.freeNames()) {
    if (imported.has(name) || untyped.includes(name) || program.types?.ambient.has(name)) continue;
    const isLibrarys = COMMONJS_NAMES.includes(name)
      ? isTyped
      : facts.hasStd && LIBRARY_NAMES.has(name) && (name !== 'app' || facts.app !== undefined);
    if (given.has(name) && !isHostGlobal(name)) untyped.push(name);
    else if (isLibrarys) imported.set(name, name);
  }
  const library = quote(view.specifierOf(join(view.setting.libraryFolder, 'index.js')));
  const list = (joint: string): string =>
    [...imported].map(([local, name]) => (local === name ? name : name + joint + local)).join(', ');
  const lines = isTyped ? untyped.map((name) => `declare let ${name}: any;`) : [];
  // With an `import`, JavaScript would no longer be CommonJS.
  if (imported.size > 0)
    lines.unshift(
      isTyped ? `import { ${list(' as ')} } from ${library};` : `const { ${list(': ')} } = require(${library});`,
    );
  program.body.body.unshift(...lines.map((line) => unchecked('statement', [line], GENERATED)));
}
