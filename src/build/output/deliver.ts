import type { BuildContext } from '../context.js';
import { guardPlan } from './guard.js';
import { OutputFolder, type Changes } from './output-folder.js';
import type { Plan } from './output.js';

/** Carries out what is safe of a plan, and reports the rest. Only a build that has something to change takes the lock. */
export function deliver(plan: Plan, inputFiles: string[], context: BuildContext, dryRun: boolean): Partial<Changes> {
  const survey = () => {
    const folder = new OutputFolder(context);
    const guarded = guardPlan(plan, inputFiles, folder, context);
    return { folder, conflicts: guarded.conflicts, work: dryRun ? undefined : folder.workFor(guarded) };
  };
  let { folder, conflicts, work } = survey();
  if (!dryRun) folder.sweep();
  const changes =
    work &&
    folder.store.whileLocked((lock) => {
      if (folder.store.isOutdated) {
        context.digests.refresh();
        ({ folder, conflicts, work } = survey());
      }
      return work && folder.carryOut(work, lock);
    });
  for (const [source, problem] of conflicts) context.problems.report(source, problem);
  return changes ?? {};
}
