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
  /** Modules that are known to lead to no `await`. */
  private readonly prompt = new Set<string>();

  constructor(private readonly summaryOf: (path: string, format: Format) => Summary | null) {}

  answer([kind, format, start, importer]: GraphQuestion): Answers[keyof Answers] {
    const graph = new View((path) => this.summaryOf(path, format as Format));
    switch (kind as keyof Answers) {
      case 'exports':
        return graph.exportsOf(start);
      case 'waiting':
        return this.waiting(graph, format, start, importer);
      case 'callsBack':
        return graph.callsBack(start, importer);
      case 'leadsBack':
        return graph.leadsBack(start, importer);
    }
  }

  private waiting(graph: View, format: string, start: string, importer: string): Answers['waiting'] {
    const { prompt } = this;
    const awaits = (path: string): boolean => graph.summaryOf(path)?.awaits === true;
    const doubtful = graph.reach(start, '', ({ isAwaited }, path) => isAwaited && !prompt.has(format + path));
    if (![...doubtful].some(awaits)) {
      for (const path of doubtful) prompt.add(format + path);
      return 'no';
    }
    const reached = graph.reach(start, importer, ({ isAwaited }) => isAwaited);
    if (![...reached].some((path) => path !== importer && awaits(path))) return 'no';
    return reached.has(importer) ? 'cycle' : 'yes';
  }
}

/** The modules as they are in one format. */
class View {
  constructor(readonly summaryOf: (path: string) => Summary | null) {}

  /** A real `export *` would miss the names that an open module gains as it runs, so a module with one is open too. */
  exportsOf(start: string): Exports | null {
    const own = this.summaryOf(start)?.exports;
    if (!own) return null;
    const passed = [...this.reach(start, '', ({ kind }) => kind === 'passed')];
    return { ...own, isOpen: passed.some((path) => this.summaryOf(path)?.exports.isOpen) };
  }

  callsBack(start: string, importer: string): boolean {
    return this.loadsOf(start).some(([{ kind }, path]) =>
      kind === 'prefix' ? importer.startsWith(path) : kind === 'called' && this.reachAll(path, importer).has(importer),
    );
  }

  leadsBack(start: string, importer: string): boolean {
    return [...this.reachAll(start, importer)].some((path) => path === importer || this.summaryOf(path)?.loadsUnknown);
  }

  /** All that `start` leads to, without going on from `last`. */
  reach(start: string, last: string, follows: (load: LoadSummary, path: string) => boolean): Set<string> {
    const reached = new Set([start]);
    for (const from of reached)
      if (from !== last) for (const [load, path] of this.loadsOf(from)) if (follows(load, path)) reached.add(path);
    return reached;
  }

  private reachAll(start: string, last: string): Set<string> {
    return this.reach(start, last, ({ kind }) => kind !== 'prefix');
  }

  private loadsOf(path: string): [LoadSummary, string][] {
    return (this.summaryOf(path)?.loads ?? []).map((load) => [load, resolve(dirname(path), load.path)]);
  }
}
