import { dirname } from 'node:path';
import { overwritesHandWritten, overwritesInput, sharedOutput } from '../../diagnostics/catalog/build.js';
import type { Problem } from '../../diagnostics/define.js';
import { memoize } from '../../host/steady-host.js';
import { isSource } from '../../source/extensions.js';
import type { BuildContext } from '../context.js';
import { realPathOf } from '../layout.js';
import { byFolder } from '../paths.js';
import { isGenerated } from './leftovers.js';
import type { OutputFolder } from './output-folder.js';
import { digestOfOutput, type Output, type Plan } from './output.js';

/** Takes out of a plan, and reports, each source with an output that would destroy something. */
export function guardPlan(plan: Plan, inputFiles: string[], folder: OutputFolder, context: BuildContext): Plan {
  const { layout, problems, digests, host, settings } = context;
  const identityOf = byFolder(realPathOf);
  const inputs = new Set(inputFiles.map(identityOf));
  const holdsSource = memoize((path) => layout.isAmongSources || host.list(path).some(isSource));
  const claimed = new Map<string, Output>();
  const refused = new Set<string>();

  function objectionTo(output: Output): Problem | undefined {
    const { path, source } = output;
    const identity = identityOf(path);
    const rival = claimed.get(identity);
    if (rival) {
      refused.add(rival.source);
      return sharedOutput(problems.show(rival.source), problems.show(source), problems.show(path));
    }
    claimed.set(identity, output);
    const existing = digests.stateOf(path);
    if (!existing || existing.digest === digestOfOutput(output) || folder.wrote(path)) return undefined;
    if (!inputs.has(identity) && !holdsSource(dirname(path))) return undefined;
    if (isSource(path) || (!layout.isAmongSources && inputs.has(identity))) return overwritesInput(problems.show(path));
    if (settings.plain) return undefined;
    return !folder.record.has(path) && isGenerated(path) ? undefined : overwritesHandWritten(problems.show(path));
  }

  for (const output of plan.outputs) {
    const problem = refused.has(output.source) ? undefined : objectionTo(output);
    if (!problem) continue;
    refused.add(output.source);
    problems.report(output.source, problem);
  }
  return { outputs: plan.outputs.filter(({ source }) => !refused.has(source)), failed: [...plan.failed, ...refused] };
}
