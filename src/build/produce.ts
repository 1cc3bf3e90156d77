import { accessSync, constants } from 'node:fs';
import { cannotRead } from '../diagnostics/catalog/build.js';
import { outputPathOf } from '../project/output-paths.js';
import { isSource } from '../source/extensions.js';
import type { Compiled, Job } from './compiled.js';
import type { BuildContext } from './context.js';
import type { Plan } from './output/output.js';
import { reasonOf } from './problems.js';
import { hasCode } from './scan.js';

export interface Production extends Plan {
  results: Map<string, Compiled>;
  /** How many of the results were not in the cache. */
  compiled: number;
}

/** Works out every output in memory: those of the scanned files, then those of whatever they turn out to need. */
export async function produce(scanned: string[], context: BuildContext): Promise<Production> {
  const { settings, layout } = context;
  const production: Production = { outputs: [], failed: [], results: new Map(), compiled: 0 };
  const own = new Set(settings.copy ? scanned : scanned.filter(isSource));
  const ownersOf = (source: string): string[] => (own.has(source) ? [source] : layout.inputs);
  const seen = new Set(own);
  for (let wave = [...own]; wave.length > 0;) {
    const jobs = wave.map((source) => ({
      source,
      output: settings.outFile && own.has(source) ? settings.outFile : outputPathOf(layout.target, source),
    }));
    const sources = jobs.filter(({ source }) => isSource(source));
    await findOrCompile(sources, production, context);
    for (const job of jobs) {
      if (isSource(job.source)) addCompiled(job, ownersOf(job.source), production);
      else addCopy(job, ownersOf(job.source), production, context);
    }
    const needed = new Set(sources.flatMap(({ source }) => production.results.get(source)?.needs.files ?? []));
    wave = [...needed].filter((path) => !seen.has(path));
    for (const path of wave) seen.add(path);
  }
  return production;
}

async function findOrCompile(jobs: Job[], production: Production, context: BuildContext): Promise<void> {
  const { cache, digests, finder } = context;
  const misses = jobs.filter(({ source }) => {
    const found = cache.find(source, () => digests.stateOf(source)?.digest, finder);
    if (found) production.results.set(source, found);
    return !found;
  });
  if (misses.length === 0) return;
  // A build that finds everything in the cache never loads the compiler.
  const { compileJobs } = await import('./compile-jobs.js');
  const results = await compileJobs(misses, context);
  misses.forEach(({ source }, index) => production.results.set(source, results[index]));
  production.compiled += misses.length;
}

function addCompiled({ source, output: path }: Job, owners: string[], { results, outputs, failed }: Production): void {
  const result = results.get(source);
  // A header is compiled only for its errors.
  if (!result || !hasCode(source)) return;
  const { code, map } = result;
  if (!code) return void failed.push(source);
  const executable = String.fromCharCode(code.bytes[0], code.bytes[1]) === '#!';
  outputs.push({ path, source, owners, content: code, executable });
  if (map) outputs.push({ path: `${path}.map`, source, owners, content: map, executable: false });
}

function addCopy(
  { source, output: path }: Job,
  owners: string[],
  plan: Plan,
  { digests, problems }: BuildContext,
): void {
  if (path === source) return;
  const copy = digests.stateOf(source);
  if (copy) return void plan.outputs.push({ path, source, owners, copy });
  plan.failed.push(source);
  problems.report(source, cannotRead(problems.show(source), whyUnreadable(source)));
}

function whyUnreadable(path: string): string {
  try {
    accessSync(path, constants.R_OK);
    return 'it is not a regular file';
  } catch (error) {
    return reasonOf(error);
  }
}
