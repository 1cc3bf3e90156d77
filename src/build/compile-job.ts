import { basename } from 'node:path';
import { summarize } from '../analysis/summary.js';
import { compileFile } from '../compiler/compile.js';
import type { CompileResult } from '../compiler/result.js';
import { cannotRead, compilerFailed } from '../diagnostics/catalog/build.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { displayPath } from '../diagnostics/render.js';
import { Compilation } from '../project/compilation.js';
import { Files } from '../source/files.js';
import type { FactFinder } from './cache/facts.js';
import type { Compiled, Content, Job, Recipe } from './compiled.js';
import { contentOf, digest } from './digest.js';
import { createWrites } from './extent.js';
import { aboutFile, isError, reasonOf } from './problems.js';
import { optionsFor } from './settings/other-projects.js';
import { isExcluded } from './skip.js';

/** Reads and compiles one file, unless its `content` is given. Whatever goes wrong becomes a diagnostic. */
export function compileJob(job: Job, recipe: Recipe, finder: FactFinder, content?: Uint8Array): Compiled {
  const { source, givenNames, format = recipe.options.format } = job;
  try {
    content ??= finder.host.disk.read(source);
  } catch (error) {
    return failure([aboutFile(source, cannotRead(displayPath(source, recipe.cwd), reasonOf(error)))]);
  }
  try {
    const files = new Files(finder.host);
    const { options, errors } = optionsFor(source, recipe, files);
    if (errors.length > 0) return { ...failure(errors), facts: finder.factsOf(files.inputs) };
    const result = compileFile(content, { ...options, filename: source, format, givenNames }, finder.host);
    return {
      sourceDigest: digest(content),
      facts: { ...finder.factsOf(files.inputs), ...finder.factsOf(result.inputs) },
      format: result.format,
      diagnostics: result.diagnostics,
      needs: result.needs,
      contextNames: result.contextNames,
      ...(result.draft && { draft: result.draft }),
      ...(!result.diagnostics.some(isError) && linkMap(result, basename(job.output), recipe.link)),
    };
  } catch (error) {
    return failure([aboutFile(source, compilerFailed(reasonOf(error)))]);
  }
}

/** Gives a finder what only compiling needs, such as the means to make a summary that no cache has. */
export function equip(finder: FactFinder, recipe: Recipe): FactFinder {
  const { root, cwd, extent } = recipe;
  finder.host.writes = createWrites(recipe);
  if (extent)
    finder.host.leavesOut = (path) => !extent.copy || isExcluded(path, { root, cwd, ignore: extent.ignore }, extent);
  finder.summaries.make = (filename, format) => {
    const files = new Files(finder.host);
    const { options } = optionsFor(filename, recipe, files);
    const compilation = new Compilation({ ...options, filename, format }, finder.host, files);
    return { summary: summarize(compilation), facts: finder.factsOf(files.inputs) };
  };
  return finder;
}

function failure(diagnostics: Diagnostic[]): Compiled {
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
