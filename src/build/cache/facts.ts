import { basename, dirname, join } from 'node:path';
import { createNodeHost, type HostOptions, type NodeHost } from '../../host/node-host.js';
import { createMemoizedHost, memoize } from '../../host/memoized-host.js';
import { ModuleGraph } from '../../project/module-graph.js';
import { isWithin } from '../../project/output-paths.js';
import { type Inputs } from '../../source/files.js';
import type { Graph } from '../../source/host.js';
import { digest } from '../digest.js';
import { ancestorsOf, fromPortable, toPortable } from '../paths.js';
import { NotSummarized, Summaries } from './summaries.js';

/** What a compilation learned from the disk: questions such as `read:src/a.h.coffee`, with their answers. */
export type Facts = Record<string, string>;

/** Starts a path in the folder of installed apps. No relative path starts so. */
const APPS = '/apps/';

const split = (question: string): [kind: string, subject: string] => {
  const colon = question.indexOf(':');
  return [question.slice(0, colon), question.slice(colon + 1)];
};

/** A finder for one build, which sees the disk as it was when each question was first asked. */
export const createFactFinder = (options: HostOptions & { root: string }, graph?: Graph): FactFinder =>
  new FactFinder(options.root, createMemoizedHost(createNodeHost(options)), graph);

/** The facts that came from the graph of modules. */
export const answersIn = (facts: Facts): Facts =>
  Object.fromEntries(Object.entries(facts).filter(([question]) => question.startsWith('asked:')));

/** States facts relative to the project's folder, so that they can be checked again wherever that folder goes. */
export class FactFinder {
  private readonly answer = memoize((question) => this.ask(...split(question)));

  readonly summaries = new Summaries((facts) => this.stillHold(facts));
  readonly host: NodeHost & { graph: Graph };

  constructor(
    private readonly root: string,
    host: NodeHost,
    graph?: Graph,
  ) {
    this.host = { ...host, graph: graph ?? new ModuleGraph((path, format) => this.summaries.get(path, format)) };
  }

  factsOf({ read, probed, listed, asked }: Inputs): Facts {
    const facts: Facts = {};
    const note = (question: string): void => void (facts[question] = this.answer(question));
    for (const [kind, paths] of Object.entries({ read, probed, listed })) {
      for (const path of paths) {
        const question = `${kind}:${this.subjectOf(path)}`;
        note(question);
        // A search that reached the top would pass more folders in a project that was moved deeper.
        if (dirname(path) === dirname(dirname(path))) note(`above:${basename(path)}`);
        if (facts[question] && isWithin(this.host.appsDirectory, path)) note('apps:');
      }
    }
    for (const [kind, format, ...paths] of asked)
      note(`asked:${[...paths.map((path) => this.subjectOf(path)), kind, format].join('\0')}`);
    return facts;
  }

  stillHold(facts: Facts): boolean {
    try {
      for (const question in facts) if (this.answer(question) !== facts[question]) return false;
      return true;
    } catch (error) {
      if (error instanceof NotSummarized) return false;
      throw error;
    }
  }

  /** The absolute paths that some questions are about. */
  subjectsOf(questions: string[]): string[] {
    return questions
      .map(split)
      .filter(([kind]) => kind === 'read' || kind === 'probed' || kind === 'listed' || kind === 'asked')
      .map(([, subject]) => this.pathOf(subject.split('\0')[0]));
  }

  private subjectOf(path: string): string {
    const { appsDirectory } = this.host;
    return isWithin(appsDirectory, path) ? APPS + toPortable(appsDirectory, path) : toPortable(this.root, path);
  }

  private pathOf(subject: string): string {
    if (subject.startsWith(APPS)) return fromPortable(this.host.appsDirectory, subject.slice(APPS.length));
    return fromPortable(this.root, subject);
  }

  private ask(kind: string, subject: string): string {
    const { host, root } = this;
    if (kind === 'apps') return toPortable(root, host.appsDirectory);
    if (kind === 'above') return String(ancestorsOf(root).findLastIndex((each) => host.kindOf(join(each, subject))));
    if (kind === 'asked') {
      const [start, importer, asked, format] = subject.split('\0');
      return JSON.stringify(host.graph.answer([asked, format, this.pathOf(start), this.pathOf(importer)]));
    }
    const path = this.pathOf(subject);
    if (kind === 'probed') {
      const found = host.kindOf(path) ?? '';
      const real = found === 'file' ? host.realPathOf(path) : path;
      return real === path ? found : `link to ${this.subjectOf(real)}`;
    }
    const content = kind === 'listed' ? host.list(path).join('/') : host.readFile(path);
    return content === undefined ? (host.kindOf(path) ?? '') : digest(content);
  }
}
