// Compiles a file a second time, as the other version of CoffeeScript, to tell the user how the two differ on it.
import { Facts } from '../analysis/facts.js';
import { findChanges } from '../analysis/upgrade/index.js';
import { awaitIsName } from '../diagnostics/catalog/coffee-one.js';
import { tabAsSpace } from '../diagnostics/catalog/editions.js';
import { lostNegation } from '../diagnostics/catalog/output.js';
import { mixedIndentation } from '../diagnostics/catalog/syntax.js';
import { nullDefault, readsDifferently, refusedByTwo } from '../diagnostics/catalog/upgrade.js';
import type { Problem } from '../diagnostics/define.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Compilation } from '../project/compilation.js';
import type { InternalOptions } from '../project/options.js';
import type { Program } from '../tree/nodes.js';
import { guarded } from './guard.js';

/** Runs every stage on the file. `onParsed` gets the tree before any stage has changed it. */
type Stages<Output = unknown> = (compilation: Compilation, onParsed?: (program: Program) => void) => Output;

const HINT = " (CoffeeScript 1 allows this: use '--coffee 1', or add 'coffee: 1' to rewc.yaml)";

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';
const placeOf = ({ file, line, column }: Diagnostic): string => `${line}:${column}:${file}`;

function tryAs(changed: InternalOptions, { options, host, files }: Compilation, run: (trial: Compilation) => unknown) {
  const trial = new Compilation(
    { ...options, backend: 'rewc', sourceMap: false, upgrade: false, ...changed },
    host,
    files,
  );
  guarded(trial.reporter, () => run(trial));
  return trial.reporter.inOrder();
}

/** Names the setting in each error that it would take away. */
export function withVersionHint(diagnostics: Diagnostic[], compilation: Compilation, stages: Stages): Diagnostic[] {
  const { options, reporter, hasDirectives } = compilation;
  if (reporter.errorCount === 0 || options.coffee || options.edition || hasDirectives) return diagnostics;
  // The user's compile-time code must not run twice, and no file of version 1 has any.
  const asOld = tryAs({ coffee: 1, compileTimeCode: false }, compilation, stages);
  const isNewer = asOld.some(({ code }) => code === awaitIsName.code);
  const remaining = asOld.filter(isError);
  const places = new Set(diagnostics.filter(isError).map(placeOf));
  // A new error may have stopped the trial before it came to the others.
  if (isNewer || !remaining.every((error) => places.has(placeOf(error)))) return diagnostics;
  const stays = ({ file, line }: Diagnostic): boolean =>
    remaining.some((each) => each.file === file && each.line === line);
  // A stray character in the indentation says nothing about the version.
  const isOfVersion = (each: Diagnostic): boolean =>
    isError(each) && !stays(each) && each.code !== mixedIndentation.code;
  return diagnostics.map((each) => (isOfVersion(each) ? { ...each, message: each.message + HINT } : each));
}

/** Runs the stages on a file of version 1, and warns of each place whose meaning version 2 would change. */
export function withUpgradeWarnings<Output>(compilation: Compilation, stages: Stages<Output>): Output {
  const { reporter, sources } = compilation;
  let found: ReturnType<typeof findChanges> | undefined;
  let theirs: Diagnostic[] = [];
  const output = stages(compilation, (program) => {
    if (program.isRepaired) return;
    theirs = tryAs({ coffee: 2 }, compilation, (trial) =>
      stages(trial, (tree) => (found = guarded(reporter, () => findChanges(new Facts(program, compilation), tree)))),
    );
  });
  const { changes = [], isMisread = false } = found ?? {};
  const errors = new Set(reporter.diagnostics.filter(isError).map(placeOf));
  reporter.keepsAllWarnings = true;
  for (const { problem, at } of changes) reporter.report(problem, at);

  const isExplained = ({ file: path, line }: Diagnostic): boolean =>
    changes.some(({ problem, at, covers }) => {
      const { file, start, end } = sources.locate(covers ?? { start: at.start, end: at.start });
      const isThere = file.path === path && file.lineAt(start) < line && line <= file.lineAt(end) + 1;
      return isThere && problem.code !== nullDefault.code;
    });
  for (const diagnostic of isMisread ? [] : theirs) {
    const problem = !errors.has(placeOf(diagnostic)) && asChange(diagnostic);
    if (problem && !(problem.code === refusedByTwo.code && isExplained(diagnostic)))
      reporter.add({ ...diagnostic, ...problem });
  }
  return output;
}

function asChange(diagnostic: Diagnostic): Problem | undefined {
  const { code, message, help } = diagnostic;
  if (code === tabAsSpace.code || code === mixedIndentation.code) return readsDifferently('tabs');
  if (code === lostNegation.code) return readsDifferently('negation');
  return isError(diagnostic) ? refusedByTwo(message, help) : undefined;
}
