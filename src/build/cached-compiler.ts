import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CompileResult, SourceMap } from '../compiler/result.js';
import type { Needs } from '../project/compilation.js';
import type { Format, InternalOptions } from '../project/options.js';
import type { Graph } from '../source/host.js';
import { Cache, describeBuild } from './cache/cache.js';
import { createFactFinder } from './cache/facts.js';
import { compileJob } from './compile-job.js';
import type { Recipe } from './compiled.js';
import { digest } from './digest.js';
import type { Settings } from './settings/settings.js';

export interface CachedResult extends CompileResult {
  format: Format;
  needs: Needs;
}

/** Compiles the file at an absolute path, or takes the result from the cache. Throws only if it cannot read the file. */
export function compileCached(
  source: string,
  options: InternalOptions,
  settings: Settings,
  graph?: Graph,
): CachedResult {
  const { root, cwd } = settings;
  const recipe: Recipe = { root, cwd, options, link: 'separate' };
  const folder = settings.cache ? join(settings.cacheDir, 'files') : undefined;
  const cache = new Cache(
    describeBuild(recipe, [source]),
    `${options.target?.kind} ${options.format} ${source}`,
    root,
    folder,
  );
  const finder = createFactFinder(recipe, graph);
  const content = readFileSync(source);
  const job = { source, output: source };
  const compiled = cache.find(job, () => digest(content), finder) ?? compileJob(job, recipe, finder, content);
  cache.keep(new Map([[source, compiled]]));
  cache.save();
  const { code, map, diagnostics, format, needs, facts } = compiled;
  const decoder = new TextDecoder();
  return {
    code: code ? decoder.decode(code.bytes) : '',
    map: map ? (JSON.parse(decoder.decode(map.bytes)) as SourceMap) : null,
    diagnostics,
    dependencies: [...new Set(finder.subjectsOf(Object.keys(facts)))],
    format,
    needs,
  };
}
