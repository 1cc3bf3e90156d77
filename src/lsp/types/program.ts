// One project as TypeScript sees it. The server opens each projection as a document and maps all places itself. Through
// the content mapper it could not give unsaved headers or a mended line, and the project's other mappers would run.
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { parse as parseJsonc } from 'jsonc-parser/lib/esm/main.js';
import { FileChangeType } from 'vscode-languageserver';
import { DEFAULT_OPTIONS } from '../../build/types/config.js';
import type { TypeScript } from '../../build/types/find-typescript.js';
import { settingFor, type CompilerOptions } from '../../build/types/library.js';
import { isWithin } from '../../project/output-paths.js';
import { readText } from '../../project/read-text.js';
import { project } from '../../projection/project.js';
import type { Setting } from '../../projection/rewrite/view.js';
import { isSource } from '../../source/extensions.js';
import type { Host } from '../../source/host.js';
import type { Derived } from '../workspace/derived.js';
import type { Change } from '../workspace/disk-view.js';
import { Text } from '../workspace/text.js';
import type { Workspace } from '../workspace/workspace.js';
import { CONFIG_NAME, Server } from './server.js';
import { Shadow } from './shadow.js';

const SLICE_MS = 10;
const TYPESCRIPT = /\.[cm]?tsx?$/;
/** With these, `./a.coffee` leads to its projection whatever the project's own options are. */
const RESOLVING = { module: 'preserve', moduleResolution: 'bundler', allowJs: true, noEmit: true, composite: false };

export class Program {
  readonly server: Server;
  /** What the server has, by the path of its source. */
  private readonly shown = new Map<string, Shadow>();
  private readonly stale = new Set<string>();
  private readonly configPath: string;
  private config = '';

  constructor(
    private readonly root: string,
    typescript: TypeScript,
    private readonly workspace: Workspace,
    private readonly shadows: Derived<Shadow>,
    onDeath: () => void,
  ) {
    this.configPath = join(root, CONFIG_NAME);
    this.server = new Server(typescript, root, onDeath);
  }

  /** The projection that the server has under a name of its own. */
  shadowAt(path: string): Shadow | undefined {
    const shadow = this.shown.get(path.replace(/\.[jt]sx?$/, ''));
    return shadow?.path === path ? shadow : undefined;
  }

  noteStale(paths: Iterable<string>): void {
    for (const path of paths) if (this.shown.has(path)) this.stale.add(path);
  }

  noteChanges(changes: Change[]): void {
    const typeOf = ({ path, isReshaped }: Change): FileChangeType =>
      !this.workspace.view.kindOf(path)
        ? FileChangeType.Deleted
        : isReshaped
          ? FileChangeType.Created
          : FileChangeType.Changed;
    const others = changes.filter(({ path }) => !isSource(path));
    if (others.length === 0) return;
    const events = others.map((change) => ({ uri: pathToFileURL(change.path).href, type: typeOf(change) }));
    this.server.tell('workspace/didChangeWatchedFiles', { changes: events });
  }

  /** Gives the server a file, with all that it loads, and all that has changed. `text` stands in for the file's own. */
  prepare(path: string, text?: string): Shadow {
    const own =
      text === undefined
        ? this.shadows.get(path)
        : shadowOf(path, this.workspace, this.workspace.hostWith(new Map([[path, text]])));
    const queue = new Set([path, ...this.stale]);
    this.stale.clear();
    // Which sources a TypeScript file imports is known only to TypeScript.
    if (this.shown.size === 0 && this.scriptsImportSources()) for (const each of this.sources) queue.add(each);
    for (const each of queue) {
      const shadow = each === path ? own : this.workspace.host.kindOf(each) ? this.shadows.get(each) : undefined;
      this.show(each, shadow);
      for (const loaded of shadow?.projection.loads ?? []) if (!this.shown.has(loaded)) queue.add(loaded);
    }
    if (text !== undefined) this.stale.add(path);
    this.showConfig();
    return own;
  }

  /** For a search of the whole project. It leaves time for other requests. */
  async prepareAll(): Promise<void> {
    let until = 0;
    for (const path of this.sources) {
      if (performance.now() > until) until = await setImmediate().then(() => performance.now() + SLICE_MS);
      if (!this.shown.has(path)) this.show(path, this.shadows.get(path));
    }
  }

  private get sources(): string[] {
    return this.workspace.sources.filter((path) => isSource(path) && isWithin(this.root, path));
  }

  private get scripts(): string[] {
    return this.workspace.scripts.filter((path) => isWithin(this.root, path));
  }

  private scriptsImportSources(): boolean {
    return this.scripts.some(
      (path) => TYPESCRIPT.test(path) && readText(this.workspace.host, path)?.includes('coffee'),
    );
  }

  private show(path: string, shadow: Shadow | undefined): void {
    const earlier = this.shown.get(path);
    if (earlier && earlier.path !== shadow?.path) this.server.show(earlier.path, undefined);
    if (!shadow) return void this.shown.delete(path);
    this.shown.set(path, shadow);
    this.server.show(shadow.path, shadow.projection.text, shadow.languageId);
  }

  private showConfig(): void {
    const own = ownConfigOf(this.root, this.workspace);
    const compilerOptions = {
      ...(!own && DEFAULT_OPTIONS),
      ...RESOLVING,
      ...(!settingOf(own).hasJsxSettings && { jsx: 'preserve' }),
    };
    const shadows = [...this.shown.values()].map(({ path }) => path).sort();
    const files = [...shadows, ...this.scripts.filter((path) => TYPESCRIPT.test(path))];
    const config = JSON.stringify({ extends: own?.path, compilerOptions, files, include: [], contentMappers: [] });
    if (config === this.config) return;
    this.server.show(this.configPath, config, 'json');
    const type = this.config ? FileChangeType.Changed : FileChangeType.Created;
    this.server.tell('workspace/didChangeWatchedFiles', {
      changes: [{ uri: pathToFileURL(this.configPath).href, type }],
    });
    this.config = config;
  }
}

interface OwnConfig {
  path: string;
  text: string;
}

function ownConfigOf(root: string, { host }: { host: Host }): OwnConfig | undefined {
  const path = join(root, 'tsconfig.json');
  const text = readText(host, path);
  return text === undefined ? undefined : { path, text };
}

/** From the options that the file itself has. It may have comments. */
const settingOf = (config: OwnConfig | undefined): Setting =>
  settingFor((Object(parseJsonc(config?.text ?? '{}')) as { compilerOptions?: CompilerOptions }).compilerOptions ?? {});

export function shadowOf(path: string, workspace: Workspace, host: Host): Shadow {
  const { projects } = workspace;
  const setting = settingOf(ownConfigOf(projects.of(path).root, { host }));
  const content = new Text(path, readText(host, path) ?? '').text;
  return new Shadow(path, project(content, { ...projects.optionsFor(path), ...setting, isTolerant: true }, host));
}
