// Modules, contexts, `using` and the standard library. It runs last, on the free names that the others leave.
import { hasModuleSyntax } from '../../analysis/dialect.js';
import { passesOnOpenModule } from '../../analysis/neighbours.js';
import { likelyExports } from '../../analysis/openness.js';
import type { Expression } from '../../tree/nodes.js';
import type { RewriteContext } from '../context.js';
import { become, code } from '../edits.js';
import { assemble } from './assemble.js';
import { exportedMain } from './exporting/app-entry.js';
import { exportStatements } from './exporting/export-statements.js';
import { Exports } from './exporting/exports.js';
import { Imports } from './loading/imports.js';
import { rewriteLoads } from './loading/loads.js';
import { rewriteRequires } from './loading/requires.js';
import { rewriteRuntimeRequires } from './loading/runtime-requires.js';
import { rewriteUrls } from './loading/urls.js';
import { provide } from './names/library.js';
import { Names } from './names/names.js';
import { rewriteStd } from './names/std-object.js';
import { rewriteWait } from './names/wait.js';
import { Unit } from './unit.js';

export function rewriteModule(context: RewriteContext): boolean {
  if (context.facts.keepsModuleAsWritten && context.runtimeImports.isEmpty) return false;
  const unit = new Unit(context);
  const { facts, program } = unit;
  const { bindsThis, isDialect } = facts;
  const open = facts.isOpen || passesOnOpenModule(facts);
  const likely = open ? likelyExports(facts) : new Set<string>();
  unit.compilation.contextNames.given.push(...facts.definitions.given);

  // What has been made public by the time that it starts is part of its context.
  if (facts.edition === 'rust' && isDialect) unit.record();
  dropPackageNames(unit);
  if (!facts.preservesModules) rewriteUrls(unit);
  const lookedUp = new Set<string>();
  const mayHaveMain = rewriteStd(unit, lookedUp);
  const imports = new Imports(unit, open);
  const moved = imports.rewrite();
  rewriteLoads(unit);
  if (facts.preservesModules) rewriteRuntimeRequires(unit);
  else rewriteRequires(unit);
  rewriteWait(unit);
  const exports = new Exports(unit, open, imports.aliases);
  exports.rewrite();

  const names = new Names(unit, imports.aliases, lookedUp);
  if (isDialect || imports.aliases.size > 0 || program.types?.ambient.size) names.visit(program.body);
  if (moved.size > 0) program.body.body = program.body.body.filter((statement) => !moved.has(statement));
  const ending = endingOf(unit, exportedMain(unit, imports, exports), mayHaveMain);
  const statements = exportStatements(unit, exports, likely);
  for (const name of isDialect ? names.used : facts.freeWatchedNames) if (!facts.isHosts(name)) provide(unit, name);

  const isStrict = hasModuleSyntax(program) || exports.readers.size > 0;
  assemble(unit, { imports, exports: statements, ending, isStrict, isMarked: isStrict && !open, bindsThis });
  return true;
}

function dropPackageNames({ facts, program }: Unit): void {
  for (const [node] of facts.packages) {
    const index = program.body.body.indexOf(node as Expression);
    if (index >= 0) program.body.body.splice(index, 1);
    else become(node, code('void 0', node));
  }
}

/** Runs `std::Main`, or the `main` that an app's entry exports, once the body is over. */
function endingOf(unit: Unit, main: string | undefined, mayHaveMain: boolean): Expression[] {
  if (main === undefined && !mayHaveMain) return [];
  return [code(`${unit.runtime('entry', 'finishModule')}(${unit.record()}${main ? `, ${main}` : ''})`)];
}
