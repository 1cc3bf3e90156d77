import { dirname, resolve } from 'node:path';
import { createFactFinder, type FactFinder } from '../build/cache/facts.js';
import { equip } from '../build/compile-job.js';
import type { Recipe } from '../build/compiled.js';
import { digest } from '../build/digest.js';
import { isError } from '../build/problems.js';
import { recipeOf } from '../build/recipe.js';
import { readRelease } from '../build/release.js';
import { loadSettings } from '../build/settings/load-settings.js';
import { optionsFor } from '../build/settings/other-projects.js';
import { compileOptionsOf } from '../build/settings/settings.js';
import { settingFor } from '../build/types/library.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { project, type Projection } from '../projection/project.js';
import type { Setting } from '../projection/rewrite/view.js';
import { isHeader } from '../source/extensions.js';
import { Files } from '../source/files.js';
import type { Host } from '../source/host.js';
import type { Opening, Project } from './serve.js';

/** Files that are asked for in quick succession see one state of the disk, and share what they learn of it. */
const PAUSE_MS = 100;
const DEEPEST = 12;

/** A project of `tsc`'s, with the settings beside its tsconfig.json, or one of rewc's own, which hands over a build's. */
export class MappedProject implements Project {
  readonly passesErrorsOn: boolean;
  private readonly recipe: Recipe;
  private readonly settingsFiles: string[] = [];
  private readonly settingsErrors: Diagnostic[] = [];
  private readonly setting: Setting;
  private finder: FactFinder | undefined;
  private lastUse = 0;

  constructor(private readonly opening: Opening) {
    const { options, configFileName } = opening;
    this.setting = settingFor(opening.compilerOptions);
    this.passesErrorsOn = !options?.recipe;
    if (options?.recipe) this.recipe = options.recipe;
    else {
      const { settings, diagnostics, dependencies } = loadSettings({ cwd: dirname(configFileName) });
      this.recipe = recipeOf(settings, { ...compileOptionsOf(settings, { kind: 'alone' }), target: undefined }, 'none');
      this.settingsFiles = [...dependencies, ...settings.headers];
      this.settingsErrors = diagnostics.filter(isError);
    }
  }

  describe(): ReturnType<Project['describe']> {
    const { host } = this.currentFinder();
    const watchedFiles = this.passesErrorsOn ? [...this.settingsFiles, ...headersIn(this.recipe.root, host)] : [];
    const contents = watchedFiles.map((path) => digest(host.readFile(path) ?? ''));
    return {
      identity: digest(JSON.stringify([readRelease(), this.opening.options, watchedFiles, contents])),
      watchedFiles,
    };
  }

  project(name: string, content: string): Projection {
    const filename = resolve(name);
    const { host } = this.currentFinder();
    const { options, errors } = optionsFor(filename, this.recipe, new Files(host));
    const projection = project(content, { ...options, ...this.setting, filename }, host);
    this.lastUse = Date.now();
    return { ...projection, errors: [...this.settingsErrors, ...errors, ...projection.errors] };
  }

  private currentFinder(): FactFinder {
    if (!this.finder || Date.now() - this.lastUse > PAUSE_MS)
      this.finder = equip(createFactFinder(this.recipe), this.recipe);
    return this.finder;
  }
}

function headersIn(folder: string, host: Host, depth = 0): string[] {
  return (depth < DEEPEST ? host.list(folder) : []).flatMap((name) => {
    const path = resolve(folder, name);
    if (isHeader(name)) return path;
    const isSkipped = name.startsWith('.') || name === 'node_modules' || host.kindOf(path) !== 'directory';
    return isSkipped ? [] : headersIn(path, host, depth + 1);
  });
}
