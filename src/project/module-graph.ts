// Questions that span modules. A build answers each once, from summaries, and a result depends on the answer alone, so
// that an edit which leaves the answer the same rebuilds no importer.
import { dirname, resolve } from 'node:path';
import type { Graph, GraphQuestion } from '../source/host.js';
import { Components } from './components.js';
import type { Format } from './options.js';
import type { Exports, LoadSummary, Summary } from './summary.js';

export interface Answers {
  /** Null if the file has errors, which are reported when it is compiled itself. */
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

/** The modules as they are in one format. Each public method answers the question of its name. */
class View {
  private readonly loads = new Map<string, [LoadSummary, string][]>();
  private readonly awaited = this.graphOf(
    ({ isAwaited }) => isAwaited,
    ({ awaits }) => awaits,
  );
  private readonly passed = this.graphOf(
    ({ kind }) => kind === 'passed',
    ({ exports }) => exports.isOpen,
  );
  private readonly loaded = this.graphOf(
    ({ kind }) => kind !== 'prefix',
    ({ loadsUnknown }) => loadsUnknown,
  );
  /** For a module, one way to an `await`. It settles the question for every importer that is not on it. */
  private readonly waysToAwait = new Map<string, Set<string> | undefined>();

  constructor(private readonly summaryOf: (path: string) => Summary | null) {}

  waiting(start: string, importer: string): Answers['waiting'] {
    const { awaited, waysToAwait } = this;
    if (!awaited.leadsToMark(start)) return 'no';
    if (!awaited.leadsTo(start, importer)) return 'yes';
    const awaits = (path: string): boolean => this.summaryOf(path)?.awaits === true;
    if (!waysToAwait.has(start)) waysToAwait.set(start, awaited.pathTo(start, awaits));
    return !waysToAwait.get(start)?.has(importer) || awaited.pathTo(start, awaits, importer) ? 'cycle' : 'no';
  }

  /** A real `export *` would miss the names that an open module gains as it runs, so a module with one is open too. */
  exports(start: string): Exports | null {
    const own = this.summaryOf(start)?.exports;
    return own ? { ...own, isOpen: this.passed.leadsToMark(start) } : null;
  }

  callsBack(start: string, importer: string): boolean {
    return this.loadsOf(start).some(([{ kind }, path]) =>
      kind === 'prefix' ? importer.startsWith(path) : kind === 'called' && this.loaded.leadsTo(path, importer),
    );
  }

  leadsBack(start: string, importer: string): boolean {
    return this.loaded.leadsToMark(start) || this.loaded.leadsTo(start, importer);
  }

  private graphOf(follows: (load: LoadSummary) => boolean, isMarked: (summary: Summary) => boolean): Components {
    return new Components(
      (path) => this.loadsOf(path).flatMap(([load, next]) => (follows(load) ? next : [])),
      (path) => {
        const summary = this.summaryOf(path);
        return summary !== null && isMarked(summary);
      },
    );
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
