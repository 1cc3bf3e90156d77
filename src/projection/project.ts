// A source file as TypeScript sees it: text that has the program's types, though it need not run, and a map of spans.
// A file without `using TYPES` becomes JavaScript, for which TypeScript infers CommonJS exports and a class's fields.
import { Job } from '../backend/backend.js';
import { generateBare } from '../backend/generate.js';
import { emitModern } from '../backend/modern/index.js';
import { addComments } from '../backend/print/comments.js';
import { guarded } from '../compiler/guard.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { findOptIns } from '../parser/dialect/opt-ins.js';
import { parse } from '../parser/parse.js';
import { expandFile } from '../phantom/expand.js';
import { Compilation } from '../project/compilation.js';
import { openSource } from '../project/open-source.js';
import type { InternalOptions } from '../project/options.js';
import { RewriteContext } from '../rewriters/context.js';
import { expandMacros } from '../rewriters/functions/index.js';
import { isHeader } from '../source/extensions.js';
import type { Host } from '../source/host.js';
import { word } from '../tree/typescript.js';
import { rewriteForTypes } from './rewrite/index.js';
import { View, type Setting } from './rewrite/view.js';
import { mapSpans, type Mapped } from './spans.js';

export interface ProjectionOptions extends InternalOptions, Setting {
  /** Projects what is left of a file that has errors, for an editor. Otherwise all its exports are untyped. */
  isTolerant?: boolean;
}

export interface Projection extends Mapped {
  extension: '.ts' | '.tsx' | '.js' | '.jsx';
  /** Whether TypeScript's errors in it are the user's. */
  isChecked: boolean;
  /** What stopped the file from being understood whole. */
  errors: Diagnostic[];
  /** The sources that its text imports. */
  loads: string[];
}

/** What stands for a file that cannot be read, so that its importers get no errors: any word in it may be an export. */
function untyped(content: string): string {
  const words = new Set(content.match(/[a-z_$][\w$]*/gi));
  const opening = 'declare const untyped: any;\ntype untyped<A = any, B = any, C = any> = any;\n';
  if (!words.has('export') && !words.has('pub')) return `${opening}export = untyped;\n`;
  return `${opening}export { ${[...words.add('default')].map((name) => `untyped as ${name}`).join(', ')} };\n`;
}

export function project(content: string, options: ProjectionOptions, host: Host): Projection {
  const attempt = (isVersionOne: boolean) => {
    const compilation = new Compilation({ ...options, format: formatOf(options), keepsTypes: true }, host);
    const result = guarded(compilation.reporter, () => runStages(content, compilation, options, isVersionOne));
    const errors = compilation.reporter.inOrder().filter(({ severity }) => severity === 'error');
    return { result, errors };
  };
  let { result, errors } = attempt(false);
  // TypeScript understands only real classes, so version 1's are written as those wherever they can be.
  if (options.coffee === 1 && errors.length > 0) ({ result, errors } = attempt(true));
  if (result && (errors.length === 0 || options.isTolerant))
    return { ...result, isChecked: result.isChecked && errors.length === 0, errors };
  return { text: untyped(content), extension: '.ts', spans: [], unchecked: [], isChecked: false, loads: [], errors };
}

const formatOf = ({ format }: InternalOptions) => (format === 'preserve' ? undefined : format);

function runStages(content: string, compilation: Compilation, options: ProjectionOptions, isVersionOne: boolean) {
  const { reporter, sources, path } = compilation;
  const file = openSource(compilation, path, content);
  if (!file) return undefined;
  const tokens = expandFile(file, compilation);
  const isChecked = findOptIns(tokens).has('TYPES') && !isHeader(path);
  const program = parse(tokens, compilation, undefined, true);
  if (reporter.errorCount > 0 && !options.isTolerant) return undefined;
  const context = new RewriteContext(program, compilation, (part) => generateBare(part, compilation));
  if (!program.isRepaired) expandMacros(context);

  const view = new View(context, options);
  rewriteForTypes(view);
  const job = new Job(program, reporter, true, true, isVersionOne, 'loose');
  job.keepsTypes = job.isProjection = true;
  if (view.isTyped && options.fixesEmptyArrays) job.collectorType = { modifiers: [], type: word('any[]') };
  emitModern(job, false);
  addComments(job.out, program, sources.limit);
  const extension = `${view.isTyped ? '.ts' : '.js'}${job.hasJsx ? 'x' : ''}` as Projection['extension'];
  return { ...mapSpans(job, view.heading, file, sources, content), extension, isChecked, loads: [...view.loads] };
}
