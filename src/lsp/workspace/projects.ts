import { dirname } from 'node:path';
import { layOut } from '../../build/layout.js';
import { findRoot, isRoot } from '../../build/settings/find-settings.js';
import { loadSettings } from '../../build/settings/load-settings.js';
import { compileOptionsOf, type Settings } from '../../build/settings/settings.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { createNodeHost } from '../../host/node-host.js';
import type { FolderTarget, InternalOptions } from '../../project/options.js';
import { isWithin } from '../../project/output-paths.js';
import type { Change, DiskView } from './disk-view.js';

export interface Project {
  root: string;
  settings: Settings;
  target: FolderTarget;
  /** Whether its presets, its macros and its packages may run. */
  isTrusted: boolean;
  /** What is wrong with its settings. */
  diagnostics: Diagnostic[];
  /** The files that its settings came from, or could have. */
  dependencies: string[];
}

/** Finds the project of each file, as the command does from a working folder. */
export class Projects {
  /** The folders that the editor has open. */
  folders: string[] = [];
  private readonly byRoot = new Map<string, Project>();

  constructor(
    private readonly view: DiskView,
    private readonly trusts: (root: string) => boolean,
  ) {}

  get all(): Project[] {
    return [...this.byRoot.values()];
  }

  of(path: string): Project {
    const found = findRoot(dirname(path), this.view);
    const root = (!isRoot(found, this.view) && this.folders.find((folder) => isWithin(folder, path))) || found;
    const project = this.byRoot.get(root) ?? this.load(root);
    this.byRoot.set(root, project);
    return project;
  }

  /** The options with which a build would compile a file, if it were among the build's paths. */
  optionsFor(path: string): InternalOptions {
    const { root, settings, target } = this.of(path);
    const roots = target.roots.some((each) => isWithin(each, path)) ? target.roots : [root];
    return { ...compileOptionsOf(settings, { ...target, roots }), sourceMap: false, filename: path };
  }

  areChangedBy(changes: Change[]): boolean {
    return this.all.some(({ dependencies, settings }) =>
      changes.some(
        ({ path, isReshaped }) =>
          dependencies.includes(path) &&
          (isReshaped || (this.view.kindOf(path) === 'file' && !settings.headers.includes(path))),
      ),
    );
  }

  clear(): void {
    this.byRoot.clear();
  }

  private load(root: string): Project {
    const isTrusted = this.trusts(root);
    // An editor writes nothing and shows only its own user what it reads, so it needs none of a build's bounds.
    const loaded = loadSettings({ cwd: root, isRun: true, ...(!isTrusted && { compileTimeCode: false }) });
    // Asking about a path is what has it watched.
    for (const path of loaded.dependencies) this.view.kindOf(path);
    return { ...loaded, root, isTrusted, target: layOut(loaded.settings, createNodeHost()).target };
  }
}
