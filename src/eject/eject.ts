// `rewc eject`: a build in the modern style, whose code is then finished for people to read and keep.
import { basename } from 'node:path';
import { diagnosticsOf } from '../build/builder.js';
import { Cache } from '../build/cache/cache.js';
import { createFactFinder } from '../build/cache/facts.js';
import type { BuildContext } from '../build/context.js';
import { FileDigests } from '../build/file-digests.js';
import { layOut } from '../build/layout.js';
import { findLinks } from '../build/links.js';
import { checkFormats } from '../build/output/format-check.js';
import { isError, passes, Problems } from '../build/problems.js';
import { produce, type Production } from '../build/produce.js';
import { recipeOf } from '../build/recipe.js';
import type { OnProgress } from '../build/result.js';
import { scan } from '../build/scan.js';
import { loadSettings } from '../build/settings/load-settings.js';
import { compileOptionsOf, type CommandOptions, type Settings } from '../build/settings/settings.js';
import { createSkip } from '../build/skip.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { manifestForModules } from './modules.js';
import { finishAll } from './outputs.js';
import type { Note } from './notes.js';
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
  let context = contextFor(loaded.settings, to === 'ts', loose === true);
  let production = await draftAll(context);
  const manifest = manifestForModules(production, context);
  if (manifest) {
    context = contextFor({ ...loaded.settings, format: 'esm' }, to === 'ts', loose === true);
    production = await draftAll(context);
    production.outputs.push(manifest);
  } else checkFormats(production, context);

  const { settings, problems } = context;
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

function draftAll(context: BuildContext): Promise<Production> {
  const { settings, layout, host, problems } = context;
  const scanned = scan(layout, createSkip(settings, layout), host, problems);
  const isOurs = ejectedBefore(context);
  scanned.files = scanned.files.filter((path) => !LEFT_BEHIND.includes(basename(path)) && !isOurs(path));
  layout.target.links = findLinks(layout.target, scanned, host.realPathOf);
  return produce(scanned, context);
}

function contextFor(settings: Settings, keepsTypes: boolean, loose: boolean): BuildContext {
  const { root, cwd, copy, ignore, openContext } = settings;
  const finder = createFactFinder(settings);
  const { host } = finder;
  const layout = layOut(settings, host);
  layout.target.supportFolder = SUPPORT_FOLDER;
  const options = { ...compileOptionsOf(settings, layout.target), draft: true, loose, keepsTypes };
  const recipe = {
    ...recipeOf(settings, options, 'none'),
    extent: { inputs: layout.inputs, copy, ignore, openContext },
  };
  const [cache, digests] = [new Cache('', '', root, undefined, host.disk), new FileDigests(host.disk, new Map())];
  return { settings, layout, recipe, host, finder, cache, digests, problems: new Problems(cwd) };
}
