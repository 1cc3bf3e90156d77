import { dirname } from 'node:path';
import {
  landsAmongSources,
  overwritesHandWritten,
  overwritesInput,
  sharedOutput,
} from '../../diagnostics/catalog/build.js';
import type { Problem } from '../../diagnostics/define.js';
import { memoize } from '../../host/memoized-host.js';
import { isSource } from '../../source/extensions.js';
import type { BuildContext } from '../context.js';
import { nameAmongSources } from '../layout.js';
import { isExcluded } from '../skip.js';
import { isGenerated } from './leftovers.js';
import type { OutputFolder } from './output-folder.js';
import { digestOfOutput, type Output, type Plan } from './output.js';

export interface GuardedPlan extends Plan {
  conflicts: [source: string, problem: Problem][];
}

/** Takes out of a plan each source with an output that would destroy something. */
export function guardPlan(plan: Plan, inputFiles: string[], folder: OutputFolder, context: BuildContext): GuardedPlan {
  const { layout, problems, digests, host, settings } = context;
  const { identityOf } = folder;
  const ignoresCase = memoize((path) => host.disk.ignoresCase(path));
  const inputs = new Set(inputFiles.map(identityOf));
  const holdsSource = memoize((path) => layout.isAmongSources || host.list(path).some(isSource));
  const claimed = new Map<string, Output[]>();
  const conflicts: GuardedPlan['conflicts'] = [];
  const refused = new Set<string>();

  function objectionTo(output: Output): Problem | undefined {
    const { path, source } = output;
    const identity = identityOf(path);
    const key = identity.toLowerCase();
    const alike = claimed.get(key) ?? [];
    const rival = alike.find((other) => identityOf(other.path) === identity || ignoresCase(dirname(identity)));
    if (rival) {
      refused.add(rival.source);
      return sharedOutput(problems.show(rival.source), problems.show(source), problems.show(path));
    }
    claimed.set(key, [...alike, output]);
    const name = nameAmongSources(identity, layout);
    if (name && !isExcluded(name, settings, layout)) return landsAmongSources(problems.show(path), problems.show(name));
    const existing = digests.stateOf(path);
    if (!existing || existing.digest === digestOfOutput(output) || folder.wrote(path)) return undefined;
    if (!inputs.has(identity) && !holdsSource(dirname(path))) return undefined;
    if (isSource(path) || (!layout.isAmongSources && inputs.has(identity))) return overwritesInput(problems.show(path));
    if (settings.plain) return undefined;
    return !folder.record.has(path) && isGenerated(path, host.disk)
      ? undefined
      : overwritesHandWritten(problems.show(path));
  }

  // A link from the output folder to a folder of assets makes their copies needless.
  const outputs = plan.outputs.filter((each) => !('copy' in each) || identityOf(each.path) !== identityOf(each.source));
  for (const output of outputs) {
    const problem = refused.has(output.source) ? undefined : objectionTo(output);
    if (!problem) continue;
    refused.add(output.source);
    conflicts.push([output.source, problem]);
  }
  return {
    outputs: outputs.filter(({ source }) => !refused.has(source)),
    failed: [...plan.failed, ...refused],
    conflicts,
  };
}
