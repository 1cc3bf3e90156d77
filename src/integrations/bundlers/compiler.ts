import { statSync } from 'node:fs';
import { basename, dirname, isAbsolute, resolve } from 'node:path';
import type { Facts } from '../../build/cache/facts.js';
import { CachedCompiler, type CachedResult } from '../../build/cached-compiler.js';
import { isError } from '../../build/problems.js';
import { runtimeFolder } from '../../build/runtime-files.js';
import { checkOptions } from '../../build/settings/check-options.js';
import { loadSettings } from '../../build/settings/load-settings.js';
import { compileOptionsOf, type CommandOptions, type Settings } from '../../build/settings/settings.js';
import type { SourceMap } from '../../compiler/result.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { createNodeHost } from '../../host/node-host.js';
import { APP_FILE } from '../../project/app.js';
import type { InternalOptions } from '../../project/options.js';
import { isWithin } from '../../project/output-paths.js';
import { isSource } from '../../source/extensions.js';
import { isCompileError } from '../compile-error.js';
import { readSettings } from '../settings.js';
import type { PluginOptions } from './options.js';

export const PLUGIN_NAME = 'rewc';

export interface BundledModule extends Pick<CachedResult, 'code' | 'map' | 'answers'> {
  errors: Diagnostic[];
  warnings: Diagnostic[];
  /** What a change to would change the module. A bundler has a way of its own to watch each kind. */
  watched: Record<'file' | 'directory' | 'missing', string[]>;
}

/** The source file behind a module's id, which may end in a query. A virtual module has none. */
export function sourcePathOf(id: string): string | undefined {
  const candidates = [id, id.replace(/\?[^/]*$/, '')].filter((path) => isAbsolute(path) && isSource(path));
  const found = candidates.find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  return found && resolve(found);
}

/** The map with paths where it had URLs that are relative to the module. */
export const withAbsoluteSources = (map: SourceMap, path: string): SourceMap => ({
  ...map,
  sources: map.sources.map((source) => resolve(dirname(path), decodeURIComponent(source))),
});

/** What the four plugins share. */
export class BundleCompiler {
  /** The bundler's project folder, where the search for settings starts. */
  root = process.cwd();
  private readonly options: PluginOptions;
  private readonly files = new CachedCompiler();

  constructor(options: PluginOptions = {}) {
    this.options = checkOptions(options);
  }

  /** To be called before each build, and when a dev server hears of a change. */
  forget(): void {
    this.files.forget();
  }

  compile(path: string, entry: boolean): BundledModule {
    try {
      const { options, settings, dependencies } = this.prepare(entry);
      const result = this.files.compile(path, options, settings);
      return this.describe({ ...result, dependencies: [...result.dependencies, ...dependencies] });
    } catch (error) {
      if (!isCompileError(error)) throw error;
      const { diagnostics, dependencies } = loadSettings(this.given);
      return this.describe({ code: '', map: null, answers: {}, diagnostics, dependencies });
    }
  }

  /** Whether a module would be told the same of other modules now. */
  stillHold(answers: Facts): boolean {
    if (Object.keys(answers).length === 0) return true;
    try {
      const { options, settings } = this.prepare(false);
      return this.files.stillHold(answers, options, settings);
    } catch (error) {
      if (!isCompileError(error)) throw error;
      return false;
    }
  }

  private get given(): CommandOptions {
    return { ...this.options, cwd: this.root, isRun: true };
  }

  /** Settings are read each time, because a bundler's watcher outlives changes to them. */
  private prepare(entry: boolean): { options: InternalOptions; settings: Settings; dependencies: string[] } {
    const { settings, dependencies } = readSettings(this.given);
    const target = { kind: 'bundler', runtimeFolder: runtimeFolder(), entry } as const;
    const options = { ...compileOptionsOf(settings, target), format: this.options.format ?? 'esm', sourceMap: true };
    // The output names modules from the working folder, which must be the same for all who share the cache.
    return { options, settings: { ...settings, cwd: settings.root }, dependencies };
  }

  private describe(result: Omit<CachedResult, 'format' | 'needs'>): BundledModule {
    const { code, map, answers, diagnostics, dependencies } = result;
    const watched: BundledModule['watched'] = { file: [], directory: [], missing: [] };
    const host = createNodeHost();
    for (const path of new Set(dependencies)) {
      const kind = host.kindOf(path) ?? 'missing';
      // The search for an app goes up to the root of the disk, which is too busy a place to watch.
      if (kind !== 'missing' || basename(path) !== APP_FILE || isWithin(this.root, path)) watched[kind].push(path);
    }
    const errors = diagnostics.filter(isError);
    return { code, map, answers, errors, warnings: diagnostics.filter((each) => !isError(each)), watched };
  }
}
