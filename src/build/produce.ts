import { cannotRead, importLeftOut } from '../diagnostics/catalog/build.js';
import type { Disk } from '../host/disk.js';
import { isWithin, outputPathOf, rootOf } from '../project/output-paths.js';
import { isSource } from '../source/extensions.js';
import type { Compiled, Job } from './compiled.js';
import { givenBy, guessedWrongly } from './context-names.js';
import type { BuildContext } from './context.js';
import { contentOf, isScript } from './digest.js';
import type { Plan } from './output/output.js';
import { reasonOf } from './problems.js';
import { runtimeFiles } from './runtime-files.js';
import { hasCode, type Scan } from './scan.js';
import { isExcluded } from './skip.js';

export interface Production extends Plan {
  results: Map<string, Compiled>;
  /** The results that were not in the cache. */
  compiled: Set<string>;
}

/** Works out every output in memory: those of the scanned files, then those of whatever they turn out to need. */
export async function produce({ files, leftovers }: Scan, context: BuildContext): Promise<Production> {
  const { settings, layout } = context;
  const production: Production = { outputs: [], failed: [], results: new Map(), compiled: new Set() };
  const own = new Set(settings.copy ? files : files.filter(isSource));
  const seen = new Set(own);
  let jobs: Job[] = [...own].map((source) => ({
    source,
    output: settings.outFile ?? outputPathOf(layout.target, source),
  }));
  const all: Job[] = [];
  const guess = settings.openContext ? undefined : context.cache.givenNames;
  while (jobs.length > 0) {
    const sources = jobs.filter(({ source }) => isSource(source)).map((job) => ({ ...job, givenNames: guess }));
    await findOrCompile(sources, production, context);
    const further: Job[] = [];
    for (const job of jobs) {
      all.push(job);
      const result = production.results.get(job.source);
      for (const source of result?.needs.files ?? []) {
        if (seen.has(source)) continue;
        seen.add(source);
        if (leftovers.has(source) || !bringsAlong(source, job.source, context)) continue;
        const format = rootOf(layout.target, source) ? undefined : result?.format;
        further.push({ source, output: outputPathOf(layout.target, source), format });
      }
    }
    jobs = further;
  }
  await correctGuesses(all, production, context);
  for (const job of all) {
    const owners = own.has(job.source) ? [job.source] : layout.inputs;
    const result = production.results.get(job.source);
    if (result) addCompiled(job, result, owners, production);
    else addCopy(job, owners, production, context);
  }
  addRuntime(production, context);
  return production;
}

/** Whether a needed file that the scan did not list goes into the output. With `copy` off, that is the user's concern. */
function bringsAlong(path: string, importer: string, { layout, settings, problems }: BuildContext): boolean {
  if (!rootOf(layout.target, path)) return true;
  if (!settings.copy) return false;
  const isInOutput = !layout.isAmongSources && isWithin(layout.target.outDir, path);
  if (!isInOutput && !isExcluded(path, settings, layout)) return true;
  // Beside its source, the output finds a file that is not source where it is.
  if (outputPathOf(layout.target, path) !== path) problems.report(importer, importLeftOut(problems.show(path)));
  return false;
}

async function findOrCompile(jobs: Job[], production: Production, context: BuildContext): Promise<void> {
  const { cache, digests, finder } = context;
  const isMissing = (job: Job): boolean => {
    const found = cache.find(job, (path) => digests.stateOf(path)?.digest, finder);
    if (found) production.results.set(job.source, found);
    return !found;
  };
  const doubtful = jobs.filter(isMissing);
  if (doubtful.length === 0) return;
  // A build that finds everything in the cache never loads the compiler. With it, a changed module's summary can be
  // made, and may turn out to be what its importers knew.
  (await import('./compile-job.js')).equip(finder, context.recipe);
  await compileAll(doubtful.filter(isMissing), production, context);
}

async function compileAll(jobs: Job[], { results, compiled }: Production, context: BuildContext): Promise<void> {
  if (jobs.length === 0) return;
  const { compileJobs } = await import('./compile-jobs.js');
  (await compileJobs(jobs, context)).forEach((result, index) => {
    results.set(jobs[index].source, result);
    compiled.add(jobs[index].source);
  });
}

async function correctGuesses(jobs: Job[], production: Production, context: BuildContext): Promise<void> {
  const { results } = production;
  const givenNames = givenBy(results.values());
  const wrong = jobs.filter(({ source }) => {
    const result = results.get(source);
    return result && guessedWrongly(result, givenNames);
  });
  await compileAll(
    wrong.map((job) => ({ ...job, givenNames })),
    production,
    context,
  );
}

function addCompiled(
  { source, output: path }: Job,
  { code, map }: Compiled,
  owners: string[],
  { outputs, failed }: Plan,
): void {
  // A header is compiled only for its errors.
  if (!hasCode(source)) return;
  if (!code) return void failed.push(source);
  outputs.push({ path, source, owners, content: code, executable: isScript(code) });
  if (map) outputs.push({ path: `${path}.map`, source, owners, content: map, executable: false });
}

function addCopy(
  { source, output: path }: Job,
  owners: string[],
  plan: Plan,
  { digests, problems, host }: BuildContext,
): void {
  if (path === source) return;
  const copy = digests.stateOf(source);
  if (copy) return void plan.outputs.push({ path, source, owners, copy });
  plan.failed.push(source);
  problems.report(source, cannotRead(problems.show(source), whyUnreadable(source, host.disk)));
}

function addRuntime({ results, outputs }: Production, { layout }: BuildContext): void {
  for (const format of ['esm', 'cjs'] as const) {
    const users = [...results.values()].filter((result) => result.code && result.format === format);
    const names = new Set(users.flatMap(({ needs }) => needs.runtime));
    for (const { path, text } of runtimeFiles(names, format, layout.target)) {
      outputs.push({ path, source: path, owners: layout.inputs, content: contentOf(text), executable: false });
    }
  }
}

function whyUnreadable(path: string, disk: Disk): string {
  try {
    // To open a pipe would wait for its writer.
    if (disk.stat(path)?.isFIFO() !== true) disk.readInParts(path, () => {});
    return 'it is not a regular file';
  } catch (error) {
    return reasonOf(error);
  }
}
