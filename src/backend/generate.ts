import { backendLacksVersion } from '../diagnostics/catalog/coffee-one.js';
import { backendLacksStyle } from '../diagnostics/catalog/output.js';
import type { Compilation } from '../project/compilation.js';
import { realPlaceOf } from '../project/links.js';
import { outputPathOf } from '../project/output-paths.js';
import { replaceSourceExtension } from '../source/extensions.js';
import { NOWHERE } from '../source/source-set.js';
import { Kind } from '../tokenizer/token.js';
import type { Program } from '../tree/nodes.js';
import { Job, type Backend } from './backend.js';
import { generateWithCoffeeScript } from './coffeescript/index.js';
import { emit } from './emitter/index.js';
import { explainParseError } from './explain.js';
import { emitModern } from './modern/index.js';
import { addComments } from './print/comments.js';
import { draftOf, prepareDraft, type Draft } from './print/draft.js';
import { Mappings } from './print/mappings.js';
import { positionAt, print } from './print/print.js';
import { createSourceMap, type SourceMap } from './print/source-map.js';
import { BREAK } from './print/writer.js';
import { findParseError, type ParseError } from './verify.js';

export interface Output {
  code: string;
  map: SourceMap | null;
  draft?: Draft;
}

/** A file's JavaScript and map, or undefined if an error was reported. The modern style asks `mayBeSeenEarly`. */
export function generate(program: Program, compilation: Compilation, mayBeSeenEarly = false): Output | undefined {
  const { options, reporter, sources, target, path } = compilation;
  const isModule = compilation.format === 'esm';
  const bare = isModule || options.bare === true;
  const style = options.style === 'modern' && options.loose ? 'loose' : options.style;
  const wanted = new Job(program, reporter, isModule, bare, options.coffee === 1, style);
  wanted.keepsTypes = options.keepsTypes === true;
  wanted.isDraft = options.draft === true;
  const job = runBackend(wanted, compilation, mayBeSeenEarly);
  if (!job || reporter.errorCount > 0) return undefined;

  if (options.draft) prepareDraft(job.out, program, sources.limit);
  else addComments(job.out, program, sources.limit);
  if (program.shebang) {
    const shebang = /\bnode\b/.test(program.shebang) ? program.shebang : '#!/usr/bin/env node';
    job.out.first.insert('\n', BREAK).insert(shebang, NOWHERE);
  }
  const mappings = options.sourceMap === false ? null : new Mappings(sources);
  const code = print(job.out, mappings);

  const inDoubt = job.exportsUnknown || (isModule && program.features.has('Embedded'));
  const isForLaterTool = job.hasJsx || job.keepsTypes || (options.trustsBackticks && program.features.has('Embedded'));
  const error = isForLaterTool ? undefined : findParseError(code, isModule, inDoubt);
  if (error && !startsEmbeddedJsx(error, code, program)) {
    const start = positionAt(job.out, error.line, error.column) ?? program.body.start;
    return void reporter.report(explainParseError(error.message, start, program.tokens), { start, end: start + 1 });
  }
  if (options.draft) return { code, map: null, draft: draftOf(job.out, code, program, sources) };
  if (!mappings) return { code, map: null };
  const outputPath = target.kind === 'folder' ? outputPathOf(target, path) : replaceSourceExtension(path, '.js');
  return { code, map: createSourceMap(mappings, outputPath, (place) => realPlaceOf(target, place)) };
}

/** The JavaScript of a tree that a rewriter made, such as a compile-time macro's or a template's client code. */
export function generateBare(program: Program, compilation: Compilation): string {
  const { reporter, options } = compilation;
  const job = runBackend(new Job(program, reporter, false, true, options.coffee === 1), compilation);
  return job ? print(job.out, null) : '';
}

function runBackend(job: Job, { options, reporter }: Compilation, mayBeSeenEarly = false): Job | undefined {
  const backend: Backend = options.backend === 'coffeescript' ? generateWithCoffeeScript : emit;
  const errorsBefore = reporter.errorCount;
  if (job.isVersionOne && backend !== emit)
    reporter.report(backendLacksVersion(), { start: NOWHERE + 1, end: NOWHERE + 1 });
  else if (job.style === 'classic') backend(job);
  else if (backend === emit) emitModern(job, mayBeSeenEarly);
  else reporter.report(backendLacksStyle(), { start: NOWHERE + 1, end: NOWHERE + 1 });
  return reporter.errorCount > errorsBefore ? undefined : job;
}

/** Backticks may hold JSX for a later tool. With `${` in it, a template string was more likely meant. */
function startsEmbeddedJsx({ line, column }: ParseError, code: string, { tokens }: Program): boolean {
  const opening = /^<(?=[A-Za-z_$>])[\w$.]*/.exec(code.split('\n')[line]?.slice(column) ?? '')?.[0];
  if (!opening) return false;
  const holdsJsx = (text: string): boolean =>
    text.includes(opening) && /<\/|\/>/.test(text) && !/>[^<{]*\$\{/.test(text);
  return tokens.some(({ kind, text }) => kind === Kind.Embedded && holdsJsx(text));
}
