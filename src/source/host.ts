export type EntryKind = 'file' | 'directory';

/** A fresh JavaScript context, without `require` or `process`, for presets and compile-time macros. */
export interface Sandbox {
  /** Runs a script and gives its completion value. Throws what the script throws, or `SandboxTimeout`. */
  run(script: string, timeLimitMs: number): unknown;
}

export class SandboxTimeout extends Error {}

/**
 * About what loading `start` leads to. `cycle` gives the importer if any load may lead back to it. `awaiters` gives the
 * files on the way that may await at their top level, and with them the importer if the way leads back to it.
 */
export type GraphQuestion = [kind: 'cycle' | 'awaiters', start: string, importer: string];

export interface Graph {
  answer(question: GraphQuestion): string[];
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
  createSandbox(): Sandbox;
  /** There if the host keeps one for many compilations. */
  readonly graph?: Graph;
}
