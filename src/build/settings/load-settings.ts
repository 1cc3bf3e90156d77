import { dirname, join, resolve } from 'node:path';
import { backendLacksVersion } from '../../diagnostics/catalog/coffee-one.js';
import { backendLacksStyle } from '../../diagnostics/catalog/output.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { boundsOf } from '../../host/bounds.js';
import { createNodeHost } from '../../host/node-host.js';
import { readApp } from '../../project/app.js';
import { Files } from '../../source/files.js';
import { aboutFile } from '../problems.js';
import { defaultInput } from './default-input.js';
import { findRoot, readProject } from './find-settings.js';
import {
  FORMAT_OF_EXTENSION,
  languageOf,
  type CommandOptions,
  type ProjectSettings,
  type Settings,
} from './settings.js';

export interface LoadedSettings {
  /** Not to be used if `diagnostics` holds an error. */
  settings: Settings;
  diagnostics: Diagnostic[];
  /** The files that were read or looked for. */
  dependencies: string[];
}

/** Finds the project's settings, and lays `options` over them. */
export function loadSettings(options: CommandOptions = {}): LoadedSettings {
  const cwd = resolve(options.cwd ?? '.');
  const given = anchored(options, cwd);
  const search = new Files(createNodeHost());
  const root = findRoot(cwd, search);
  const bounds = options.compileTimeCode === false && !options.isRun ? boundsOf(root, namedIn(given)) : undefined;
  const files = bounds ? new Files(createNodeHost({ bounds })) : search;
  const { stored, diagnostics } = readProject(root, files, given);
  const base = anchored(stored ?? {}, root);
  const chosen = { ...base, ...given };
  // An app is a project of its own, also in a repository whose settings it shares.
  const isInApp = (): boolean => root !== cwd && !chosen.paths && readApp(cwd, files, () => {}) !== undefined;
  const home = stored && !isInApp() ? root : cwd;
  const outExt = (chosen.outExt ?? '.js').replace(/^(?!\.)/, '.');
  const settings: Settings = {
    outDir: join(home, 'dist'),
    format: FORMAT_OF_EXTENSION[outExt.slice(-4)],
    bare: false,
    std: true,
    sourceMap: 'external',
    copy: true,
    compileTimeCode: true,
    cache: true,
    cacheDir: join(root, 'node_modules/.cache/rewc'),
    openContext: false,
    denyWarnings: false,
    ...chosen,
    paths: chosen.paths ?? [defaultInput(home, files, (diagnostic) => diagnostics.push(diagnostic))],
    ignore: [...(base.ignore ?? []), ...(given.ignore ?? [])],
    headers: chosen.headers ?? [],
    define: { ...base.define, ...given.define },
    outExt,
    cwd,
    root,
    bounds,
    given: languageOf(given),
  };
  // Said here once, since the compiler would say it in every file.
  if (settings.coffee === 1 && settings.backend === 'coffeescript')
    diagnostics.push(aboutFile(root, backendLacksVersion()));
  if (settings.style === 'modern' && settings.backend === 'coffeescript')
    diagnostics.push(aboutFile(root, backendLacksStyle()));
  // A cache that came with the project could hold any output.
  if (bounds && !given.cacheDir) settings.cache = false;
  const dependencies = new Set([search, files].flatMap(({ inputs }) => [...inputs.read, ...inputs.probed]));
  return { settings, diagnostics, dependencies: [...dependencies] };
}

function namedIn({
  paths = [],
  headers = [],
  named = [],
  outDir,
  outFile,
  cacheDir,
}: CommandOptions): (string | undefined)[] {
  // A named output's map and record go beside it.
  return [...paths, ...headers, ...named, outFile ? dirname(outFile) : outDir, cacheDir];
}

/** The settings that have a value, with their paths made absolute. */
export function anchored<Given extends ProjectSettings>(settings: Given, folder: string): Given {
  const absolute = (path: string): string => resolve(folder, path);
  const entries = Object.entries({
    ...settings,
    paths: settings.paths?.length ? settings.paths.map(absolute) : undefined,
    headers: settings.headers?.map(absolute),
    outDir: settings.outDir && absolute(settings.outDir),
    cacheDir: settings.cacheDir && absolute(settings.cacheDir),
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as unknown as Given;
}
