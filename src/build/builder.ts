import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { createNodeHost } from '../host/node-host.js';
import { createSteadyHost } from '../host/steady-host.js';
import { Cache, describeBuild } from './cache/cache.js';
import { FactFinder } from './cache/facts.js';
import type { Recipe } from './compiled.js';
import type { BuildContext, OnProgress } from './context.js';
import { FileDigests } from './file-digests.js';
import { layOut } from './layout.js';
import { guardPlan } from './output/guard.js';
import { OutputFolder } from './output/output-folder.js';
import { isError, Problems } from './problems.js';
import { produce, type Production } from './produce.js';
import type { BuildResult } from './result.js';
import { scan } from './scan.js';
import { loadSettings } from './settings/load-settings.js';
import { compileOptionsOf, type CommandOptions, type Settings } from './settings/settings.js';
import { createSkip } from './skip.js';

export interface RunOptions {
  /** Finds all that a build would report, and writes nothing. */
  dryRun?: boolean;
  onProgress?: OnProgress;
}

/** Runs one build any number of times. Each run starts from the disk, so it gives what a clean build would. */
export class Builder {
  private readonly digests = new FileDigests();
  private cache: Cache | undefined;

  constructor(private readonly options: CommandOptions) {}

  async run({ dryRun = false, onProgress }: RunOptions = {}): Promise<BuildResult> {
    const { settings, diagnostics } = loadSettings(this.options);
    const nothing = { compiled: 0, cached: 0, written: [], removed: [] };
    if (diagnostics.some(isError)) return { ...nothing, ok: false, diagnostics };

    const context = { ...this.createContext(settings), onProgress };
    const { layout, host, problems, cache, digests } = context;
    const scanned = scan(layout, createSkip(settings, layout), host, problems);
    const production = await produce(scanned.files, context);
    cache.keep(production.results);
    const folder = new OutputFolder(layout, digests, problems);
    const failed = [...scanned.failed, ...production.failed];
    const plan = guardPlan({ outputs: production.outputs, failed }, scanned.files, folder, context);
    const changes = dryRun || layout.target.roots.length === 0 ? {} : folder.update(plan);

    const all = [...diagnostics, ...diagnosticsOf(production), ...problems.diagnostics];
    const { compiled, results } = production;
    const ok = settings.denyWarnings ? all.length === 0 : !all.some(isError);
    return { ...nothing, ...changes, ok, diagnostics: all, compiled, cached: results.size - compiled };
  }

  saveCache(): void {
    this.cache?.save();
  }

  private createContext(settings: Settings): BuildContext {
    const { root, cwd } = settings;
    const host = createSteadyHost(createNodeHost(cwd));
    const layout = layOut(settings, host);
    const recipe: Recipe = { root, cwd, options: compileOptionsOf(settings, layout.target), link: settings.sourceMap };
    const description = describeBuild(recipe, settings.outFile ? [...layout.inputs, settings.outFile] : layout.inputs);
    if (this.cache?.description !== description) {
      this.cache = new Cache(description, root, settings.cache ? settings.cacheDir : undefined);
    }
    const { cache, digests } = this;
    digests.turn();
    const finder = new FactFinder(root, host);
    return { settings, layout, recipe, host, finder, cache, digests, problems: new Problems(cwd) };
  }
}

/** In the order of their files, whatever was cached. An error in a header is given once, not for each includer. */
function diagnosticsOf({ results }: Production): Diagnostic[] {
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
