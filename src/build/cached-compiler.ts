import { join } from 'node:path';
import type { CompileResult, SourceMap } from '../compiler/result.js';
import type { Needs } from '../project/compilation.js';
import type { Format, InternalOptions } from '../project/options.js';
import type { Graph, Host } from '../source/host.js';
import { Cache, describeBuild } from './cache/cache.js';
import { answersIn, createFactFinder, type FactFinder, type Facts } from './cache/facts.js';
import type { SummaryEntries } from './cache/summaries.js';
import { compileJob, equip } from './compile-job.js';
import type { Recipe } from './compiled.js';
import { digest } from './digest.js';
import { recipeOf } from './recipe.js';
import type { Settings } from './settings/settings.js';

export interface CachedResult extends CompileResult {
  format: Format;
  needs: Needs;
  /** What it was told of other modules. These may change with a file that is not among its dependencies. */
  answers: Facts;
}

/** After this long without work, the disk is looked at afresh. */
const PAUSE_MS = 200;

/**
 * Compiles one file at a time, for the loader and the bundlers. Files that come in quick succession share one graph of
 * modules, or each would explore it again, in quadratic time.
 */
export class CachedCompiler {
  private shared: FactFinder | undefined;
  private description = '';
  private lastUse = 0;
  /** Each is checked against the disk before it is used in a new graph. */
  private readonly known: SummaryEntries = new Map();

  /** To be called when files may have changed. */
  forget(): void {
    this.shared = undefined;
  }

  /** Compiles the file at an absolute path, or takes the result from the cache. Throws only if it cannot read it. */
  compile(source: string, options: InternalOptions, settings: Settings): CachedResult {
    const recipe = recipeOf(settings, options, 'separate');
    // A file's cache holds only the summaries that it was the first to need.
    const needed: SummaryEntries = new Map();
    const finder = this.finderFor(recipe, needed);
    const { disk } = finder.host;
    const cache = new Cache(
      describeBuild(recipe, [source]),
      `${options.target?.kind} ${options.format} ${source}`,
      settings.root,
      settings.cache ? join(settings.cacheDir, 'files') : undefined,
      disk,
    );
    for (const [key, entry] of cache.summaries) if (!this.known.has(key)) this.known.set(key, entry);
    const content = disk.read(source);
    const digestOf = (path: string): string | undefined => (path === source ? digest(content) : undefined);
    const compiled =
      cache.find({ source, output: '' }, digestOf, finder) ??
      compileJob({ source, output: source }, recipe, finder, content);
    cache.keep(new Map([[source, compiled]]), needed);
    cache.save();
    this.lastUse = Date.now();

    const { code, map, diagnostics, format, needs, facts } = compiled;
    const decoder = new TextDecoder();
    return {
      code: code ? decoder.decode(code.bytes) : '',
      map: map ? (JSON.parse(decoder.decode(map.bytes)) as SourceMap) : null,
      diagnostics,
      dependencies: [...new Set(finder.subjectsOf(Object.keys(facts)))],
      format,
      needs,
      answers: answersIn(facts),
    };
  }

  stillHold(answers: Facts, options: InternalOptions, settings: Settings): boolean {
    const hold = this.finderFor(recipeOf(settings, options, 'separate')).stillHold(answers);
    this.lastUse = Date.now();
    return hold;
  }

  /** One that sees the disk as it is now, and asks the shared graph about other modules. */
  private finderFor(recipe: Recipe, needed?: SummaryEntries): FactFinder {
    const description = JSON.stringify({ ...recipe, options: { ...recipe.options, format: '', target: '' } });
    if (description !== this.description) this.known.clear();
    if (description !== this.description || Date.now() - this.lastUse > PAUSE_MS) this.forget();
    this.description = description;
    const graph: Graph = {
      answer: (question) => {
        // A program may write a module and then load it, with no pause.
        const [, , neighbour] = question;
        if (this.shared && !isSame(this.shared.host.readFile(neighbour), finder.host.readFile(neighbour)))
          this.forget();
        this.shared ??= equip(createFactFinder(recipe), recipe);
        const { summaries, host } = this.shared;
        summaries.stored = this.known;
        summaries.onFirstUse = (key, entry) => {
          this.known.set(key, entry);
          needed?.set(key, entry);
        };
        return host.graph.answer(question);
      },
    };
    const finder = createFactFinder(recipe, graph);
    return finder;
  }
}

type Read = ReturnType<Host['readFile']>;

const isSame = (left: Read, right: Read): boolean =>
  Buffer.isBuffer(left) && Buffer.isBuffer(right) ? left.equals(right) : left === right;
