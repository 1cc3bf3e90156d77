import { basename, dirname, join } from 'node:path';
import { createNodeHost } from '../../host/node-host.js';
import { createSteadyHost, memoize } from '../../host/steady-host.js';
import { LoadGraph } from '../../project/load-graph.js';
import { Files, type Inputs } from '../../source/files.js';
import type { Graph, Host } from '../../source/host.js';
import { digest } from '../digest.js';
import { isWithin } from '../../project/output-paths.js';
import { ancestorsOf, fromPortable, toPortable } from '../paths.js';

/** What a compilation learned from the disk: questions such as `read:src/a.h.coffee`, with their answers. */
export type Facts = Record<string, string>;

/** Starts a path in the folder of installed apps. No relative path starts so. */
const APPS = '/apps/';

const split = (question: string): [kind: string, subject: string] => {
  const colon = question.indexOf(':');
  return [question.slice(0, colon), question.slice(colon + 1)];
};

/** A finder for one build, which sees the disk as it was when each question was first asked. */
export function createFactFinder({ root, cwd }: { root: string; cwd: string }, graph?: Graph): FactFinder {
  const host = createSteadyHost(createNodeHost(cwd));
  return new FactFinder(root, { ...host, graph: graph ?? new LoadGraph(new Files(host)) });
}

/** States facts relative to the project's folder, so that they can be checked again wherever that folder goes. */
export class FactFinder {
  private readonly answer = memoize((question) => this.ask(...split(question)));

  constructor(
    private readonly root: string,
    readonly host: Required<Host>,
  ) {}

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
    for (const [kind, start, importer] of asked) note(`${kind}:${this.subjectOf(start)}\0${this.subjectOf(importer)}`);
    return facts;
  }

  stillHold(facts: Facts): boolean {
    for (const question in facts) if (this.answer(question) !== facts[question]) return false;
    return true;
  }

  /** The absolute paths that some questions are about. */
  subjectsOf(questions: string[]): string[] {
    return questions
      .map(split)
      .filter(([kind]) => kind === 'read' || kind === 'probed' || kind === 'listed')
      .map(([, subject]) => this.pathOf(subject));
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
    if (kind === 'cycle' || kind === 'awaiters') {
      const [start, importer] = subject.split('\0').map((each) => this.pathOf(each));
      return host.graph
        .answer([kind, start, importer])
        .map((path) => this.subjectOf(path))
        .join('\0');
    }
    const path = this.pathOf(subject);
    if (kind === 'probed') return host.kindOf(path) ?? '';
    const content = kind === 'listed' ? host.list(path).join('/') : host.readFile(path);
    return content === undefined ? '' : digest(content);
  }
}
