// Questions that span modules. A build answers each once, from summaries, and a result depends on the answer alone, so
// that an edit which leaves the answer the same rebuilds no importer.
import { dirname, resolve } from 'node:path';
import type { Graph, GraphQuestion } from '../source/host.js';
import type { Format } from './options.js';
import type { Exports, LoadSummary, Summary } from './summary.js';

export interface Answers {
  /** Null if the file has faults, which are reported when it is compiled itself. */
  exports: Exports | null;
  /** `cycle` is a module that awaits and also loads the importer. To wait for it would be to wait for ever. */
  waiting: 'no' | 'yes' | 'cycle';
  /** Whether the module may lead back to the importer by a load that it makes as it runs. */
  callsBack: boolean;
  /** Whether it may do so in any way. */
  leadsBack: boolean;
}

export class ModuleGraph implements Graph {
  private readonly views = new Map<string, View>();

  constructor(private readonly summaryOf: (path: string, format: Format) => Summary | null) {}

  answer([kind, format, start, importer]: GraphQuestion): Answers[keyof Answers] {
    const view = this.views.get(format) ?? new View((path) => this.summaryOf(path, format as Format));
    this.views.set(format, view);
    return view[kind as keyof Answers](start, importer);
  }
}

/** Past this, the stack could overflow. */
const DEEPEST = 1000;

/** The modules as they are in one format. Each public method answers the question of its name. */
class View {
  private readonly loads = new Map<string, [LoadSummary, string][]>();
  /** Modules that are known to lead to no `await`. */
  private readonly prompt = new Set<string>();
  private readonly closed = new Map<string, boolean>();

  constructor(private readonly summaryOf: (path: string) => Summary | null) {}

  waiting(start: string, importer: string): Answers['waiting'] {
    const { prompt } = this;
    const awaits = (path: string): boolean => this.summaryOf(path)?.awaits === true;
    const doubtful = this.reach(start, '', ({ isAwaited }, path) => isAwaited && !prompt.has(path));
    if (![...doubtful].some(awaits)) {
      for (const path of doubtful) prompt.add(path);
      return 'no';
    }
    const reached = this.reach(start, importer, ({ isAwaited }) => isAwaited);
    if (![...reached].some((path) => path !== importer && awaits(path))) return 'no';
    return reached.has(importer) ? 'cycle' : 'yes';
  }

  /** A real `export *` would miss the names that an open module gains as it runs, so a module with one is open too. */
  exports(start: string): Exports | null {
    const own = this.summaryOf(start)?.exports;
    if (!own) return null;
    const passed = [...this.reach(start, '', ({ kind }) => kind === 'passed')];
    return { ...own, isOpen: passed.some((path) => this.summaryOf(path)?.exports.isOpen) };
  }

  callsBack(start: string, importer: string): boolean {
    return this.loadsOf(start).some(([{ kind }, path]) =>
      kind === 'prefix'
        ? importer.startsWith(path)
        : kind === 'called' && !this.isClosed(path) && this.reachAll(path, importer).has(importer),
    );
  }

  leadsBack(start: string, importer: string): boolean {
    if (this.isClosed(start)) return false;
    return [...this.reachAll(start, importer)].some((path) => path === importer || this.summaryOf(path)?.loadsUnknown);
  }

  /** Whether a module leads to no cycle and no unknown load, and so not to any of its importers. This spares most searches. */
  private isClosed(path: string, depth = 0): boolean {
    if (!this.closed.has(path) && depth < DEEPEST) {
      this.closed.set(path, false);
      const isClosed =
        !this.summaryOf(path)?.loadsUnknown && this.loadsOf(path).every(([, next]) => this.isClosed(next, depth + 1));
      this.closed.set(path, isClosed);
    }
    return this.closed.get(path) ?? false;
  }

  /** All that `start` leads to, without going on from `last`. */
  private reach(start: string, last: string, follows: (load: LoadSummary, path: string) => boolean): Set<string> {
    const reached = new Set([start]);
    for (const from of reached)
      if (from !== last) for (const [load, path] of this.loadsOf(from)) if (follows(load, path)) reached.add(path);
    return reached;
  }

  private reachAll(start: string, last: string): Set<string> {
    return this.reach(start, last, ({ kind }) => kind !== 'prefix');
  }

  private loadsOf(path: string): [LoadSummary, string][] {
    const loads =
      this.loads.get(path) ??
      (this.summaryOf(path)?.loads ?? []).map((load): [LoadSummary, string] => [
        load,
        resolve(dirname(path), load.path),
      ]);
    this.loads.set(path, loads);
    return loads;
  }
}
