// `rewc eject`: a build in the modern style, whose code is then finished for people to read and keep.
import { basename, dirname, relative } from 'node:path';
import { diagnosticsOf } from '../build/builder.js';
import { Cache } from '../build/cache/cache.js';
import { createFactFinder } from '../build/cache/facts.js';
import type { BuildContext } from '../build/context.js';
import { contentOf } from '../build/digest.js';
import { FileDigests } from '../build/file-digests.js';
import { layOut } from '../build/layout.js';
import { findLinks } from '../build/links.js';
import { checkFormats } from '../build/output/format-check.js';
import type { Output } from '../build/output/output.js';
import { isError, passes, Problems, reasonOf } from '../build/problems.js';
import { produce, type Production } from '../build/produce.js';
import { recipeOf } from '../build/recipe.js';
import type { OnProgress } from '../build/result.js';
import { scan } from '../build/scan.js';
import { loadSettings } from '../build/settings/load-settings.js';
import { compileOptionsOf, type CommandOptions, type Settings } from '../build/settings/settings.js';
import { createSkip } from '../build/skip.js';
import { badPrettierSettings, cannotEject } from '../diagnostics/catalog/eject.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isWithin, runtimeFolderOf } from '../project/output-paths.js';
import { createFinisher, type Unfinished } from './finish.js';
import { Formatter } from './format.js';
import { reviewCode, reviewCopy, type Note } from './review.js';
import { readableRuntime } from './runtime.js';
import { tsconfigFor } from './tsconfig.js';
import { ejectedBefore, RECORD_NAME, writeOutputs } from './write.js';

export interface EjectOptions extends CommandOptions {
  to?: 'js' | 'ts';
  loose?: boolean;
}

export interface EjectResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  /** How many source files the folder now holds as code. */
  ejected: number;
  notes: Note[];
}

const SUPPORT_FOLDER = '_support';
/** Files that are of no use without rewc. */
const LEFT_BEHIND = ['rewc.yaml', RECORD_NAME];

export async function eject({ to, loose, ...given }: EjectOptions, onProgress?: OnProgress): Promise<EjectResult> {
  const loaded = loadSettings({ ...given, style: 'modern', backend: 'rewc', sourceMap: 'none' });
  if (loaded.diagnostics.some(isError)) return { ok: false, diagnostics: loaded.diagnostics, ejected: 0, notes: [] };
  const context = contextFor(loaded.settings, to === 'ts', loose === true);
  const { settings, layout, host, problems } = context;
  const skip = createSkip(settings, layout);
  const scanned = scan(layout, skip, host, problems);
  const isOurs = ejectedBefore(context);
  scanned.files = scanned.files.filter((path) => !LEFT_BEHIND.includes(basename(path)) && !isOurs(path));
  layout.target.links = findLinks(layout.target, scanned, host.realPathOf);
  const production = await produce(scanned, context);
  checkFormats(production, context);

  const { outputs, notes } = await finishAll(production, context, onProgress);
  const held = outputs.length > 0 ? writeOutputs(outputs, context) : [];
  const paths = new Set(held.map(({ path }) => path));
  const diagnostics = [...loaded.diagnostics, ...diagnosticsOf(production), ...problems.diagnostics];
  return {
    ok: passes(diagnostics, settings),
    diagnostics,
    ejected: held.filter(({ source }) => production.results.has(source)).length,
    notes: notes.filter(({ file }) => paths.has(file)),
  };
}

function contextFor(settings: Settings, keepsTypes: boolean, loose: boolean): BuildContext {
  const { root, cwd, copy, ignore, openContext } = settings;
  const finder = createFactFinder(settings);
  const { host } = finder;
  const layout = layOut(settings, host);
  layout.target.supportFolder = SUPPORT_FOLDER;
  const options = { ...compileOptionsOf(settings, layout.target), draft: true, loose, keepsTypes };
  const recipe = { ...recipeOf(settings, options, 'none'), extent: { inputs: layout.inputs, copy, ignore, openContext } };
  const [cache, digests] = [new Cache('', '', root, undefined, host.disk), new FileDigests(host.disk, new Map())];
  return { settings, layout, recipe, host, finder, cache, digests, problems: new Problems(cwd) };
}

async function finishAll(
  { outputs: drafts, results }: Production,
  context: BuildContext,
  onProgress?: OnProgress,
): Promise<{ outputs: Output[]; notes: Note[] }> {
  const { settings, layout, recipe, problems, host } = context;
  const { loose = false, keepsTypes = false, coffee } = recipe.options;
  const runtimeFolder = runtimeFolderOf(layout.target);
  const textOf = (output: Output): string => ('content' in output ? Buffer.from(output.content.bytes).toString() : '');
  const unfinished = new Map<Output, Unfinished>();
  for (const output of drafts) {
    const draft = results.get(output.source)?.draft;
    if (draft && 'content' in output) unfinished.set(output, { path: output.path, code: textOf(output), draft });
  }
  const finish = createFinisher([...unfinished.values()], { loose, isVersionOne: coffee === 1 });
  // Prettier's settings can be code, and can name packages.
  const formatter = new Formatter(host, settings.compileTimeCode);
  const outputs: Output[] = [];
  const notes: Note[] = [];

  for (const [index, output] of drafts.entries()) {
    onProgress?.(index + 1, drafts.length);
    const { source } = output;
    if ('copy' in output) {
      outputs.push(output);
      notes.push(...reviewCopy(output.path, () => String(host.disk.read(source))));
      continue;
    }
    const file = unfinished.get(output);
    const path = file && keepsTypes ? output.path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2') : output.path;
    let format;
    try {
      format = await formatter.forFile(path, file ? dirname(source) : settings.root);
    } catch (error) {
      problems.report(source, badPrettierSettings(firstLine(error)));
      return { outputs: [], notes: [] };
    }
    try {
      let code = textOf(output);
      if (file) {
        const finished = finish(file);
        code = await format(finished.code);
        notes.push(...reviewCode(code, path, finished));
      } else if (isWithin(runtimeFolder, path)) {
        const readable = readableRuntime(relative(runtimeFolder, path));
        if (readable !== undefined) code = await format(readable);
      }
      outputs.push({ ...output, path, content: contentOf(code) });
    } catch (error) {
      problems.report(source, cannotEject(firstLine(error)));
    }
  }
  if (keepsTypes && unfinished.size > 0) outputs.push(...tsconfigFor(outputs, context));
  return { outputs, notes };
}

const firstLine = (error: unknown): string => reasonOf(error).split('\n')[0];
