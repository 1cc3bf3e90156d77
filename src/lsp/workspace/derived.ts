import type { Graph, GraphQuestion, Host } from '../../source/host.js';
import type { Change } from './disk-view.js';

export type GraphHost = Host & { graph: Graph };

interface Entry<Value> {
  value: Value;
  read: Set<string>;
  probed: Set<string>;
  asked: [question: GraphQuestion, answer: string][];
}

/** Values that are worked out from files. Each is kept for as long as the host would answer its questions the same. */
export class Derived<Value> {
  private readonly entries = new Map<string, Entry<Value>>();

  /** Past `limit` values, the one that has been unused for longest is dropped. */
  constructor(
    private readonly host: GraphHost,
    private readonly compute: (key: string, host: Host) => Value,
    private readonly limit = Infinity,
  ) {}

  get(key: string): Value {
    const entry = this.entries.get(key) ?? this.make(key);
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (this.entries.size > this.limit) this.entries.delete(this.entries.keys().next().value as string);
    return entry.value;
  }

  has(key: string): boolean {
    return this.entries.has(key);
  }

  /** Drops the values that the changes may have touched, and gives them. */
  invalidate(changes: Change[], hasNewGraph: boolean): Map<string, Value> {
    const dropped = new Map<string, Value>();
    for (const [key, { value, read, probed, asked }] of this.entries) {
      const isStale =
        changes.some(({ path, isReshaped }) => read.has(path) || (isReshaped && probed.has(path))) ||
        (hasNewGraph && asked.some(([question, old]) => JSON.stringify(this.host.graph.answer(question)) !== old));
      if (isStale) dropped.set(key, value);
    }
    for (const key of dropped.keys()) this.entries.delete(key);
    return dropped;
  }

  delete(key: string): void {
    this.entries.delete(key);
  }

  clear(): void {
    this.entries.clear();
  }

  private make(key: string): Entry<Value> {
    const { host } = this;
    const [read, probed] = [new Set<string>(), new Set<string>()];
    const asked: Entry<Value>['asked'] = [];
    const recording: Host = {
      ...host,
      readFile: (path) => read.add(path) && host.readFile(path),
      list: (path) => read.add(path) && host.list(path),
      kindOf: (path) => probed.add(path) && host.kindOf(path),
      graph: {
        answer(question) {
          const answer = host.graph.answer(question);
          asked.push([question, JSON.stringify(answer)]);
          return answer;
        },
      },
    };
    return { value: this.compute(key, recording), read, probed, asked };
  }
}
