import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { summarize } from '../analysis/summary.js';
import { compileFile } from '../compiler/compile.js';
import type { CompileResult } from '../compiler/result.js';
import { cannotRead, compilerFailed } from '../diagnostics/catalog/build.js';
import type { Problem } from '../diagnostics/define.js';
import { displayPath } from '../diagnostics/render.js';
import { Compilation } from '../project/compilation.js';
import { formatOfFile } from '../project/package-format.js';
import type { FactFinder } from './cache/facts.js';
import type { Compiled, Content, Job, Recipe } from './compiled.js';
import { contentOf, digest } from './digest.js';
import { aboutFile, isError, reasonOf } from './problems.js';
import { isExcluded } from './skip.js';

/** Reads and compiles one file, unless its `content` is given. Whatever goes wrong becomes a diagnostic. */
export function compileJob(job: Job, recipe: Recipe, finder: FactFinder, content?: Uint8Array): Compiled {
  const { source, givenNames, format = recipe.options.format } = job;
  try {
    content ??= readFileSync(source);
  } catch (error) {
    return failure(source, cannotRead(displayPath(source, recipe.cwd), reasonOf(error)));
  }
  try {
    const result = compileFile(content, { ...recipe.options, filename: source, format, givenNames }, finder.host);
    return {
      sourceDigest: digest(content),
      facts: finder.factsOf(result.inputs),
      format: formatOfFile(source, format, finder.host),
      diagnostics: result.diagnostics,
      needs: result.needs,
      contextNames: result.contextNames,
      ...(!result.diagnostics.some(isError) && linkMap(result, basename(job.output), recipe.link)),
    };
  } catch (error) {
    return failure(source, compilerFailed(reasonOf(error)));
  }
}

/** Gives a finder what only compiling needs, such as the means to make a summary that no cache has. */
export function equip(finder: FactFinder, { root, cwd, options, extent }: Recipe): FactFinder {
  if (extent)
    finder.host.leavesOut = (path) => !extent.copy || isExcluded(path, { root, cwd, ignore: extent.ignore }, extent);
  finder.summaries.make = (filename, format) => {
    const compilation = new Compilation({ ...options, filename, format }, finder.host);
    return { summary: summarize(compilation), facts: finder.factsOf(compilation.files.inputs) };
  };
  return finder;
}

function failure(source: string, problem: Problem): Compiled {
  const diagnostics = [aboutFile(source, problem)];
  return {
    sourceDigest: '',
    facts: {},
    format: 'cjs',
    diagnostics,
    needs: { runtime: [], files: [] },
    contextNames: { given: [], sought: [], found: [] },
  };
}

function linkMap({ code, map }: CompileResult, name: string, link: Recipe['link']): { code: Content; map?: Content } {
  if (!map) return { code: contentOf(code) };
  const json = JSON.stringify(link === 'separate' ? map : { ...map, file: name });
  const linked = (url: string): Content =>
    contentOf(`${code}${code.endsWith('\n') ? '' : '\n'}//# sourceMappingURL=${url}\n`);
  if (link === 'inline')
    return { code: linked(`data:application/json;base64,${Buffer.from(json).toString('base64')}`) };
  return {
    code: link === 'separate' ? contentOf(code) : linked(`${encodeURIComponent(name)}.map`),
    map: contentOf(json),
  };
}
