import type { EntryKind, Graph, GraphQuestion, Host } from './host.js';

/** What one compilation learned from the host. Its result holds for as long as the same questions get the same answers. */
export interface Inputs {
  /** Files whose content mattered, including those that were missing. */
  read: string[];
  /** Paths of which only the kind mattered (a file, a folder or nothing), and where they lead. */
  probed: string[];
  /** Folders whose list of names mattered. */
  listed: string[];
  asked: GraphQuestion[];
}

/** The stages' only way to the file system. It records every question, so that caches and watchers can be exact. */
export class Files {
  private readonly read = new Set<string>();
  private readonly probed = new Set<string>();
  private readonly listed = new Set<string>();
  private readonly asked: GraphQuestion[] = [];
  /** How many questions have been about paths that are out of bounds. */
  outOfBoundsCount = 0;

  constructor(readonly host: Host) {}

  readFile(path: string): Uint8Array | string | undefined {
    this.note(path, this.read);
    return this.host.readFile(path);
  }

  kindOf(path: string): EntryKind | undefined {
    this.note(path, this.probed);
    return this.host.kindOf(path);
  }

  list(path: string): string[] {
    this.note(path, this.listed);
    return this.host.list(path);
  }

  realPathOf(path: string): string {
    this.probed.add(path);
    return this.host.realPathOf?.(path) ?? path;
  }

  ask(graph: Graph, question: GraphQuestion): unknown {
    this.asked.push(question);
    return graph.answer(question);
  }

  get inputs(): Inputs {
    return { read: [...this.read], probed: [...this.probed], listed: [...this.listed], asked: [...this.asked] };
  }

  private note(path: string, questions: Set<string>): void {
    questions.add(path);
    if (this.host.refuses?.(path)) this.outOfBoundsCount++;
  }
}
