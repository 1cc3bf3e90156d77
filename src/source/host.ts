export type EntryKind = 'file' | 'directory';

/** A fresh JavaScript context, without `require` or `process`, for presets and compile-time macros. */
export interface Sandbox {
  /** Runs a script and gives its completion value. Throws what the script throws, or `SandboxTimeout`. */
  run(script: string, timeLimitMs: number): unknown;
}

export class SandboxTimeout extends Error {}

/** A question about the module at `start`. The kinds and their answers are in `project/module-graph.ts`. */
export type GraphQuestion = [kind: string, format: string, start: string, importer: string];

export interface Graph {
  /** Gives plain data that holds no path. */
  answer(question: GraphQuestion): unknown;
}

/** All that the compiler asks of the world. Paths are absolute. */
export interface Host {
  /** The folder that a relative `filename` starts from. */
  readonly workingDirectory: string;
  /** The folder that holds installed apps, each in `<package>/app`. */
  readonly appsDirectory: string;
  /** A file's bytes or text, or undefined if it cannot be read. */
  readFile(path: string): Uint8Array | string | undefined;
  kindOf(path: string): EntryKind | undefined;
  /** The names in a folder, sorted; none if there is no such folder. */
  list(path: string): string[];
  /** Where a path leads once its links are followed. Missing if there are no links. */
  realPathOf?(path: string): string;
  /** There for untrusted source: whether a path is out of bounds. The other methods answer as if it were not there. */
  refuses?(path: string): boolean;
  createSandbox(): Sandbox;
  /** There if the host keeps one for many compilations. */
  readonly graph?: Graph;
  /** Whether a build's settings keep a file of its source folders out of the output. */
  leavesOut?(path: string): boolean;
  /** Whether a build writes the output of a file of its source folders, once another file loads it. */
  writes?(path: string): boolean;
}
