import { findGlobalNames } from '../analysis/global-names.js';
import { mayBeInCycle } from '../analysis/neighbours.js';
import { warnOfEdition, withEditionHint } from '../analysis/validate/edition.js';
import { validate } from '../analysis/validate/index.js';
import { generate, generateBare } from '../backend/generate.js';
import type { Draft } from '../backend/print/draft.js';
import { locatingOverflow } from '../diagnostics/overflow.js';
import { parse } from '../parser/parse.js';
import { expandFile } from '../phantom/expand.js';
import { Compilation, type ContextNames, type Needs } from '../project/compilation.js';
import { openSource } from '../project/open-source.js';
import type { Format, InternalOptions } from '../project/options.js';
import { RewriteContext } from '../rewriters/context.js';
import { expandMacros } from '../rewriters/functions/index.js';
import { rewrite } from '../rewriters/rewrite.js';
import type { Inputs } from '../source/files.js';
import type { Host } from '../source/host.js';
import { deepestNode } from '../tree/depth.js';
import type { Program } from '../tree/nodes.js';
import { guarded } from './guard.js';
import { withUpgradeWarnings, withVersionHint } from './other-version.js';
import { parsePlain } from './plain.js';
import { preservedFormat } from './preserve.js';
import type { CompileResult } from './result.js';

/** What the commands and integrations learn beyond the public result. Plain data. */
export interface InternalResult extends CompileResult {
  format: Format;
  inputs: Inputs;
  needs: Needs;
  contextNames: ContextNames;
  draft?: Draft;
}

export function compileFile(content: Uint8Array | string, options: InternalOptions, host: Host): InternalResult {
  const compilation = new Compilation(options, host);
  const stages = runStages.bind(undefined, content);
  const output = guarded(compilation.reporter, () =>
    options.upgrade && options.coffee === 1 ? withUpgradeWarnings(compilation, stages) : stages(compilation),
  );
  const reported = compilation.reporter.inOrder();
  // The hints name settings, which `coffee` does not read.
  const diagnostics = options.plain
    ? reported
    : withEditionHint(withVersionHint(reported, compilation, stages), compilation);
  const { inputs } = compilation.files;
  return {
    code: output?.code ?? '',
    map: output?.map ?? null,
    diagnostics,
    dependencies: [...new Set([...inputs.read, ...inputs.probed, ...inputs.listed])],
    format: compilation.format,
    inputs,
    needs: compilation.needs,
    contextNames: compilation.contextNames,
    draft: output?.draft,
  };
}

function runStages(content: Uint8Array | string, compilation: Compilation, onParsed?: (program: Program) => void) {
  const file = openSource(compilation, compilation.path, content);
  if (!file) return undefined;
  const { plain, format, keepsTypes } = compilation.options;
  const program = plain
    ? parsePlain(file, compilation)
    : parse(expandFile(file, compilation), compilation, undefined, keepsTypes);
  onParsed?.(program);
  return locatingOverflow(
    () => {
      if (format === 'preserve') compilation.format = preservedFormat(program, compilation);
      return translate(program, compilation);
    },
    () => deepestNode(program.body),
  );
}

function translate(program: Program, compilation: Compilation) {
  const { reporter } = compilation;
  const context = new RewriteContext(program, compilation, (part) => generateBare(part, compilation), true);
  warnOfEdition(context.facts);
  if (!program.isRepaired && !compilation.options.plain) expandMacros(context);
  const isExpanded = reporter.errorCount === 0 || !program.features.has('Annotated');
  validate(context.facts);
  if (compilation.target.kind === 'folder') compilation.contextNames.globals = findGlobalNames(context.facts);
  try {
    // After an error the later stages still run, for the errors that only they can find.
    if (!isExpanded) return undefined;
    const mayBeSeenEarly = compilation.options.style === 'modern' && mayBeInCycle(context.facts);
    rewrite(context);
    return generate(program, compilation, mayBeSeenEarly);
  } catch (error) {
    // They may trip over what has been reported.
    if (reporter.errorCount === 0) throw error;
    return undefined;
  }
}
