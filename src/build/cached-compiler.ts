import { join } from 'node:path';
import type { CompileResult, SourceMap } from '../compiler/result.js';
import type { Needs } from '../project/compilation.js';
import type { Format, InternalOptions } from '../project/options.js';
import { Cache, describeBuild } from './cache/cache.js';
import { createFactFinder } from './cache/facts.js';
import type { SummaryEntries } from './cache/summaries.js';
import { compileJob, equip } from './compile-job.js';
import { digest } from './digest.js';
import { recipeOf } from './recipe.js';
import type { Settings } from './settings/settings.js';

export interface CachedResult extends CompileResult {
  format: Format;
  needs: Needs;
}

/** Compiles the file at an absolute path, or takes the result from the cache. Throws only if it cannot read the file.
 * `known` passes summaries from one call to the next. */
export function compileCached(
  source: string,
  options: InternalOptions,
  settings: Settings,
  known: SummaryEntries = new Map(),
): CachedResult {
  const { root } = settings;
  const recipe = recipeOf(settings, options, 'separate');
  const finder = equip(createFactFinder(recipe), recipe);
  const { disk } = finder.host;
  const folder = settings.cache ? join(settings.cacheDir, 'files') : undefined;
  const cache = new Cache(
    describeBuild(recipe, [source]),
    `${options.target?.kind} ${options.format} ${source}`,
    root,
    folder,
    disk,
  );
  const { summaries } = finder;
  summaries.stored = new Map([...cache.summaries, ...known]);
  const content = disk.read(source);
  const job = { source, output: source };
  const compiled = cache.find(job, () => digest(content), finder) ?? compileJob(job, recipe, finder, content);
  cache.keep(new Map([[source, compiled]]), summaries.current);
  for (const [key, entry] of summaries.current) known.set(key, entry);
  cache.save();
  const { code, map, diagnostics, format, needs, facts } = compiled;
  const decoder = new TextDecoder();
  return {
    code: code ? decoder.decode(code.bytes) : '',
    map: map ? (JSON.parse(decoder.decode(map.bytes)) as SourceMap) : null,
    diagnostics,
    dependencies: [
      ...new Set(
        finder.subjectsOf([{ facts }, ...summaries.current.values()].flatMap((each) => Object.keys(each.facts))),
      ),
    ],
    format,
    needs,
  };
}
