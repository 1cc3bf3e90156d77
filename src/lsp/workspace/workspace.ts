// The files as the user sees them: the editor's unsaved text laid over the disk.
import { join } from 'node:path';
import type { Location } from 'vscode-languageserver';
import { summarize } from '../../analysis/summary.js';
import { createSkip } from '../../build/skip.js';
import { attempt } from '../../host/disk.js';
import { createNodeHost } from '../../host/node-host.js';
import { Compilation } from '../../project/compilation.js';
import { ModuleGraph } from '../../project/module-graph.js';
import type { Format } from '../../project/options.js';
import { isWithin } from '../../project/output-paths.js';
import type { Summary } from '../../project/summary.js';
import { decode } from '../../runtime/modules/decode.js';
import { isSource } from '../../source/extensions.js';
import type { Host } from '../../source/host.js';
import type { Span } from '../../source/source-file.js';
import { Derived, type GraphHost } from './derived.js';
import { DiskView, type Change } from './disk-view.js';
import { Projects } from './projects.js';
import { Text } from './text.js';
import { Uris } from './uris.js';

/** A span of a file. */
export interface Place extends Span {
  path: string;
}

/** Someone may open their home folder. */
const MOST_FOLDERS = 10_000;
const SWEEPING_SHARE = 0.02;
const SCRIPT = /\.[cm]?[jt]sx?$/;

export class Workspace {
  readonly view = new DiskView();
  readonly uris = new Uris();
  readonly projects: Projects;
  readonly host: GraphHost;
  readonly open = new Map<string, Text>();
  /** Called after every change. `isTotal` says that the settings have changed, and all that was derived is gone. */
  readonly listeners: ((changes: Change[], isTotal: boolean) => void)[] = [];
  private readonly derived: [Derived<unknown>, onDropped?: (dropped: Map<string, never>) => void][] = [];
  private readonly summaries: Derived<Summary | null>;
  private readonly lastSummaries = new Map<string, Summary>();
  /** Grows with every change. */
  revision = 0;
  private nextSweep = 0;
  private graph: ModuleGraph | undefined;
  private listing: { files: string[]; isComplete: boolean } | undefined;

  constructor(trusts: (root: string) => boolean) {
    const { view, open } = this;
    this.projects = new Projects(view, trusts);
    const summaryOf = (path: string, format: Format): Summary | null => this.summaries.get(`${format} ${path}`);
    this.host = {
      ...createNodeHost(),
      readFile: (path) => open.get(path)?.text ?? view.read(path),
      kindOf: (path) => (open.has(path) ? 'file' : view.kindOf(path)),
      list: (path) => view.childrenOf(path).map(({ name }) => name),
      realPathOf: (path) => view.realPathOf(path),
      graph: { answer: (question) => (this.graph ??= new ModuleGraph(summaryOf)).answer(question) },
    };
    this.summaries = new Derived(this.host, (key, host) => this.summarize(key, host));
  }

  derive<Value>(
    compute: (path: string, host: Host) => Value,
    { limit, onDropped }: { limit?: number; onDropped?: (dropped: Map<string, Value>) => void } = {},
  ): Derived<Value> {
    const derived = new Derived(this.host, compute, limit);
    this.derived.push([derived, onDropped]);
    return derived;
  }

  /** A host that sees other text in some files, for trying out an edit. */
  hostWith(texts: ReadonlyMap<string, string>): Host {
    return { ...this.host, readFile: (path) => texts.get(path) ?? this.host.readFile(path) };
  }

  textOf(path: string): Text {
    return this.open.get(path) ?? new Text(path, decode(this.view.read(path) ?? '').text);
  }

  locationsOf(places: Place[]): Location[] {
    const texts = new Map([...new Set(places.map(({ path }) => path))].map((path) => [path, this.textOf(path)]));
    return places.map((place) => ({
      uri: this.uris.uriOf(place.path),
      range: (texts.get(place.path) as Text).rangeOf(place),
    }));
  }

  /** Takes a document's text from the editor, or with undefined gives the file back to the disk. */
  edit(path: string, document: { content: string; version: number } | undefined): void {
    const isReshaped = this.open.has(path) !== (document !== undefined) && this.view.kindOf(path) !== 'file';
    if (!this.open.has(path) || !document) this.listing = undefined;
    if (document) this.open.set(path, new Text(path, document.content, document.version));
    else this.open.delete(path);
    this.apply([{ path, isReshaped }]);
  }

  /** Looks for changes on disk, unless that would take more than a small share of the time. */
  refreshIfDue(): void {
    if (performance.now() >= this.nextSweep) this.refresh();
  }

  refresh(): void {
    const started = performance.now();
    const changes = this.view.sweep();
    this.nextSweep = started + (performance.now() - started) / SWEEPING_SHARE;
    if (changes.length === 0) return;
    this.listing = undefined;
    if (this.projects.areChangedBy(changes)) this.reset();
    else this.apply(changes);
  }

  reset(): void {
    this.revision++;
    this.projects.clear();
    for (const [derived] of this.derived) derived.clear();
    this.summaries.clear();
    this.lastSummaries.clear();
    this.graph = this.listing = undefined;
    for (const listener of this.listeners) listener([], true);
  }

  /** The source, JavaScript, TypeScript and JSON of the open folders, and of the projects of the open files. */
  get files(): string[] {
    return (this.listing ??= this.list()).files;
  }

  get sources(): string[] {
    return this.files.filter((path) => isSource(path) || this.open.has(path));
  }

  get scripts(): string[] {
    return this.files.filter((path) => SCRIPT.test(path));
  }

  /** Whether `files` has them all. */
  get isListed(): boolean {
    return (this.listing ??= this.list()).isComplete;
  }

  private apply(changes: Change[]): void {
    this.revision++;
    const stale = [...this.summaries.invalidate(changes, false)];
    // An edit that leaves a module's summary as it was is no concern of its importers.
    const differs = ([key, old]: [string, Summary | null]): boolean =>
      JSON.stringify(this.summaries.get(key)) !== JSON.stringify(old);
    const hasNewGraph = stale.filter(differs).length > 0;
    if (hasNewGraph) this.graph = undefined;
    const all = this.derived.map(([derived, onDropped]) => ({
      onDropped,
      dropped: derived.invalidate(changes, hasNewGraph) as Map<string, never>,
    }));
    for (const { onDropped, dropped } of all) onDropped?.(dropped);
    for (const listener of this.listeners) listener(changes, false);
  }

  /** While a file has a syntax error, as it has after most keystrokes, its importers see it as it last was. */
  private summarize(key: string, host: Host): Summary | null {
    const [format, path] = [key.slice(0, 3) as Format, key.slice(4)];
    const summary = attempt(() => summarize(new Compilation({ ...this.projects.optionsFor(path), format }, host)));
    if (summary) this.lastSummaries.set(key, summary);
    return summary ?? ((host.kindOf(path) && this.lastSummaries.get(key)) || null);
  }

  private list(): { files: string[]; isComplete: boolean } {
    const { view, projects } = this;
    const opened = [...this.open.keys()];
    const roots = opened.filter((path) => !/[\\/]node_modules[\\/]/.test(path)).map((path) => projects.of(path).root);
    const tops = [...new Set([...projects.folders, ...roots])];
    const queue = tops.filter((top) => !tops.some((other) => other !== top && isWithin(other, top)));
    const files = new Set(opened);
    for (const folder of queue) {
      const { settings, target } = projects.of(join(folder, 'any'));
      // A file that a build ignores, such as a test, still uses the project's names.
      const outDir = target.roots.some((root) => isWithin(target.outDir, root)) ? '' : target.outDir;
      const layout = { inputs: [], target: { ...target, outDir }, isAmongSources: false };
      const skips = createSkip({ ...settings, ignore: [] }, layout);
      for (const child of view.childrenOf(folder)) {
        const path = join(folder, child.name);
        if (child.isSymbolicLink() || skips(path, child.isDirectory())) continue;
        if (child.isDirectory() && queue.length <= MOST_FOLDERS) queue.push(path);
        else if ((isSource(path) || SCRIPT.test(path) || path.endsWith('.json')) && view.kindOf(path) === 'file')
          files.add(path);
      }
    }
    return { files: [...files], isComplete: queue.length <= MOST_FOLDERS };
  }
}
