import { cannotWrite } from '../diagnostics/catalog/build.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Cache, describeBuild } from './cache/cache.js';
import { createFactFinder, type FactFinder } from './cache/facts.js';
import type { BuildContext } from './context.js';
import { FileDigests } from './file-digests.js';
import { findHiddenGlobals } from './hidden-globals.js';
import { layOut, type Layout } from './layout.js';
import { findLinks } from './links.js';
import { deliver } from './output/deliver.js';
import { checkFormats } from './output/format-check.js';
import { toPortable } from './paths.js';
import { isError, passes, Problems } from './problems.js';
import { produce, type Production } from './produce.js';
import { recipeOf } from './recipe.js';
import { NO_WORK, type BuildResult, type OnProgress } from './result.js';
import { scan, type Scan } from './scan.js';
import { loadSettings } from './settings/load-settings.js';
import { compileOptionsOf, type CommandOptions, type Settings } from './settings/settings.js';
import { createSkip, type Skip } from './skip.js';
import type { Checker } from './types/checker.js';

export interface RunOptions {
  /** Finds all that a build would report, and writes nothing. */
  dryRun?: boolean;
  onProgress?: OnProgress;
}

/** What a build depended on. */
export interface Footprint {
  /** The source folders, apart from what `skip` leaves out. */
  folders: string[];
  skip: Skip;
  /** Differs whenever `skip` may, or a link has come to lead somewhere. */
  treeKey: string;
  /** The output folder and the links that lead nowhere: what matters is whether they are there. */
  places: string[];
  /** Single paths that were read or looked for. */
  dependencies: string[];
}

export interface Run {
  result: BuildResult;
  footprint: () => Footprint;
  foundNewSource: boolean;
  couldNotWrite: boolean;
}

/** Runs one build any number of times. Each run starts from the disk, so it gives what a clean build would. */
export class Builder {
  private cache: Cache | undefined;
  private checker: Checker | undefined;

  constructor(private readonly options: CommandOptions) {}

  async run({ dryRun = false, onProgress }: RunOptions = {}): Promise<Run> {
    const start = Date.now();
    const loaded = loadSettings(this.options);
    const { settings } = loaded;
    const finish = (diagnostics: Diagnostic[], work: Partial<BuildResult> = {}): BuildResult => {
      const ok = passes(diagnostics, settings);
      return { ok, diagnostics, ...NO_WORK, ...work, milliseconds: Date.now() - start };
    };
    if (loaded.diagnostics.some(isError)) {
      const footprint = { folders: [], skip: () => true, treeKey: '', places: [], dependencies: loaded.dependencies };
      return {
        result: finish(loaded.diagnostics),
        footprint: () => footprint,
        foundNewSource: false,
        couldNotWrite: false,
      };
    }

    const finder = createFactFinder(settings);
    const { host } = finder;
    const problems = new Problems(settings.cwd);
    const layout = layOut(settings, host);
    const skip = createSkip(settings, layout);
    const scanned = scan(layout, skip, host, problems);
    layout.target.links = findLinks(layout.target, scanned, host.realPathOf);
    const context = { ...this.createContext(settings, layout, finder), problems, onProgress };
    const checker = settings.types || settings.declaration ? await this.startChecker(scanned, context) : undefined;
    const production = await produce(scanned, context);
    checkFormats(production, context);
    // Without declarations, the output need not wait for TypeScript.
    let checked = settings.declaration ? await checker?.finish(scanned.files, production, context) : undefined;
    const plan = {
      outputs: checked ? [...production.outputs, ...checked.outputs] : production.outputs,
      failed: [...scanned.failed, ...production.failed, ...(checked?.hasFailed ? layout.inputs : [])],
    };
    const changes = deliver(plan, scanned.files, context, dryRun || layout.target.roots.length === 0);
    if (checker) checked ??= await checker.finish(scanned.files, production, context);

    const { compiled, results } = production;
    const hidden = await findHiddenGlobals(results, scanned.files, context);
    context.cache.keepStamps(context.digests.stamps);
    const diagnostics = [
      ...loaded.diagnostics,
      ...diagnosticsOf(production),
      ...hidden,
      ...problems.diagnostics,
      ...(checked?.diagnostics ?? []),
    ];
    return {
      result: finish(diagnostics, { ...changes, compiled: compiled.size, cached: results.size - compiled.size }),
      footprint: () =>
        footprintOf(context, skip, scanned, production, [...loaded.dependencies, ...(checked?.dependencies ?? [])]),
      foundNewSource: context.cache.keep(results, finder.summaries.current),
      couldNotWrite: diagnostics.some(({ code }) => code === cannotWrite.code),
    };
  }

  saveCache(): void {
    this.cache?.save();
  }

  /** Stops TypeScript, if it was needed. */
  async close(): Promise<void> {
    await this.checker?.close();
  }

  private async startChecker({ files }: Scan, context: BuildContext): Promise<Checker> {
    this.checker ??= new (await import('./types/checker.js')).Checker();
    await this.checker.start(files, context);
    return this.checker;
  }

  private createContext(settings: Settings, layout: Layout, finder: FactFinder): Omit<BuildContext, 'problems'> {
    const { root, copy, ignore, openContext } = settings;
    const { host } = finder;
    const extent = { inputs: layout.inputs, copy, ignore, openContext };
    const recipe = { ...recipeOf(settings, compileOptionsOf(settings, layout.target), settings.sourceMap), extent };
    const description = describeBuild(recipe, settings.outFile ? [...layout.inputs, settings.outFile] : layout.inputs);
    if (this.cache?.description !== description) {
      const place = [layout.target.outDir, ...layout.inputs].map((path) => toPortable(root, path)).join('\n');
      this.cache = new Cache(description, place, root, settings.cache ? settings.cacheDir : undefined, host.disk);
    }
    const { cache } = this;
    finder.summaries.stored = cache.summaries;
    const digests = new FileDigests(host.disk, cache.stamps);
    return { settings, layout, recipe, host, finder, cache, digests };
  }
}

function footprintOf(
  context: BuildContext,
  skip: Skip,
  { dangling }: Scan,
  { results }: Production,
  others: string[],
): Footprint {
  const { layout, host, finder, settings } = context;
  const questions = new Set(
    [...results.values(), ...finder.summaries.current.values()].flatMap(({ facts }) => Object.keys(facts)),
  );
  const needed = [...results.values()].flatMap(({ needs }) => needs.files);
  return {
    folders: layout.inputs.filter((input) => host.kindOf(input) === 'directory'),
    skip,
    treeKey: JSON.stringify([settings.ignore, settings.root, settings.cacheDir, layout.target.outDir, dangling]),
    places: [layout.target.outDir, ...dangling],
    dependencies: [...new Set([...others, ...layout.inputs, ...needed, ...finder.subjectsOf([...questions])])],
  };
}

/** In the order of their files, whatever was cached. An error in a header is given once, not for each includer. */
export function diagnosticsOf({ results }: Production): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const source of [...results.keys()].sort()) {
    for (const diagnostic of results.get(source)?.diagnostics ?? []) {
      const { file, line, column, message } = diagnostic;
      const identity = `${file}:${line}:${column}:${message}`;
      if (!distinct.has(identity)) distinct.set(identity, diagnostic);
    }
  }
  return [...distinct.values()];
}
