// Modules, contexts, `using` and the standard library. It runs last, on the free names that the others leave.
import type { Expression } from '../../tree/nodes.js';
import type { RewriteContext } from '../context.js';
import { exportedMain, giveFieldsToInstances } from './app-rules.js';
import { assemble } from './assemble.js';
import { earlyReturns } from './early-return.js';
import { awaitsAtTop, code } from './edits.js';
import { exportStatements } from './export-statements.js';
import { Exports } from './exports.js';
import { nameDefaultFunction } from './globals-folder.js';
import { Imports } from './imports.js';
import { provide } from './library.js';
import { rewriteLoads } from './loads.js';
import { Names } from './names.js';
import { exportsThroughThis, isOpen, likelyExports } from './openness.js';
import { separateStatements, takePackageName, unhideHostNames } from './prepare.js';
import { rewriteRequires } from './requires.js';
import { rewriteStd } from './std-object.js';
import { passesOnOpenModule } from './summary.js';
import { hasExportSyntax, hasModuleSyntax, survey } from './survey.js';
import type { Unit } from './unit.js';
import { rewriteWait } from './wait.js';

export function rewriteModule(context: RewriteContext): void {
  const unit = survey(context);
  const { program } = unit;
  const isThorough = unit.isDialect || hasModuleSyntax(program);
  prepare(unit, isThorough);

  const bindsThis = exportsThroughThis(unit);
  unit.returnsEarly = !bindsThis && earlyReturns(unit).length > 0;
  // Plain CommonJS keeps its own `module.exports`.
  const open = (unit.isEsm || isThorough) && (isOpen(unit) || passesOnOpenModule(unit));
  const likely = open ? likelyExports(unit) : new Set<string>();
  const lookedUp = new Set<string>();
  const imports = new Imports(unit, open);
  const exports = new Exports(unit, open, imports.aliases);
  const hasStdObject = rewriteStd(unit, lookedUp);
  const moved = imports.rewrite();
  rewriteLoads(unit);
  rewriteRequires(unit);
  rewriteWait(unit);
  exports.rewrite();

  const names = new Names(unit, imports.aliases, lookedUp);
  if (unit.isDialect || imports.aliases.size > 0) names.visit(program.body);
  if (moved.size > 0) program.body.body = program.body.body.filter((statement) => !moved.has(statement));
  const ending = endingOf(unit, exportedMain(unit, imports, exports), hasStdObject);
  const statements = exportStatements(unit, exports, likely);
  if (unit.hasStd) for (const name of unit.isDialect ? names.used : unit.free) provide(unit, name);

  const exportsByName = hasExportSyntax(program) || exports.readers.size > 0;
  const isStrict = hasModuleSyntax(program) || exportsByName;
  assemble(unit, { imports, exports: statements, ending, isStrict, isMarked: isStrict && !open, bindsThis });
}

/** Makes the changes that alter scopes, and then analyses them in full if the file calls for it. */
function prepare(unit: Unit, isThorough: boolean): void {
  const { context, program } = unit;
  takePackageName(unit);
  giveFieldsToInstances(unit);
  nameDefaultFunction(unit);
  if (hasModuleSyntax(program)) separateStatements(unit);
  const generates = isThorough || awaitsAtTop(program) || !context.runtimeImports.isEmpty;
  const isRenamed = generates && !unit.isEsm && unhideHostNames(unit);
  if (!isThorough && !isRenamed) return;
  context.forgetScopes();
  unit.scopes = context.scopes;
  unit.free = unit.scopes.freeNames();
  // A wrong app.yaml is reported whether or not anything asks what it says.
  if (unit.isDialect) void unit.app;
}

/** Runs `std::Main`, or the `main` that an app's entry exports, once the body is over. */
function endingOf(unit: Unit, main: string | undefined, hasStdObject: boolean): Expression[] {
  if (main === undefined && !hasStdObject) return [];
  return [code(`${unit.runtime('entry', 'finishModule')}(${unit.record()}${main ? `, ${main}` : ''})`)];
}
