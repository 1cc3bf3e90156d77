// Compile-time macros from one input to the next. Earlier definitions stand above an input while its macros run.
import { isMarker } from '../analysis/markers.js';
import type { RewriteContext } from '../rewriters/context.js';
import { namesImportedBy } from '../rewriters/functions/compile-time/imports.js';
import { expandMacros } from '../rewriters/functions/index.js';
import { isMarkerImport } from '../rewriters/functions/markers.js';
import type { Expression } from '../tree/nodes.js';
import { namesBoundBy } from '../tree/patterns.js';
import { coreOf, walk } from '../tree/queries.js';

const namesOf = (statement: Expression): string[] =>
  [...namesImportedBy(statement).map(({ local }) => local), ...namesBoundBy(coreOf(statement))].map(({ name }) => name);

/** Whether a statement may be a macro, a macro's helper, or what brings one in. */
const isDefinition = (statement: Expression): boolean =>
  statement.type === 'Annotated' ? isMarker(statement) : isMarkerImport(statement) || namesOf(statement).length > 0;

/** Copies of the definitions, less the names that have been given a new meaning. */
function without(names: ReadonlySet<string>, definitions: Expression[]): Expression[] {
  return structuredClone(definitions).filter((statement) => {
    if (!namesOf(statement).some((name) => names.has(name))) return true;
    for (const imported of namesImportedBy(statement)) if (names.has(imported.local.name)) imported.remove();
    const left = namesOf(statement);
    return left.length > 0 && !left.some((name) => names.has(name));
  });
}

/** Expands an input's macros, and gives the definitions for the next. */
export function expandMacrosAfter(definitions: Expression[], context: RewriteContext): Expression[] {
  const { program } = context;
  const statements = program.body.body;
  const kept = without(new Set(statements.flatMap(namesOf)), definitions);
  const own = structuredClone(statements.filter(isDefinition));

  const earlier = structuredClone(kept);
  const { features, names } = program;
  program.features = new Set(features);
  program.names = new Set(names);
  for (const statement of earlier) {
    walk(
      statement,
      (node) => void (node.type === 'Identifier' ? program.names.add(node.name) : program.features.add(node.type)),
    );
  }
  const start = statements[0]?.start ?? Infinity;
  program.body.body = [...earlier, ...statements];
  expandMacros(context);
  // A statement may have been replaced by one inside it, so its position tells whose it is.
  program.body.body = program.body.body.filter((statement) => statement.start >= start);
  // What a macro gives may use what the input did not.
  if (!features.has('Annotated')) Object.assign(program, { features, names });
  context.reanalyse();
  return [...kept, ...own];
}
