// The data that passes between the commands, their pages and the pages' workers.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { CompileOptions, InternalOptions } from '../project/options.js';

/** Where a page's in-memory file system keeps the user's files, and the installed apps that they need. */
export const PROJECT_FOLDER = '/project';
export const APPS_FOLDER = '/apps';

/** How a program is compiled to run in a worker. */
export const RUNNABLE: InternalOptions = { format: 'cjs', bare: true, sourceMap: true, target: { kind: 'alone' } };

/** The scripts of the two workers. */
export interface WorkerScripts {
  compiler: string;
  runner: string;
}

/** A program and all that it may read. */
export interface Project {
  /** The path of the entry, which is one of `files`. */
  entry: string;
  files: Record<string, string>;
  options: CompileOptions;
}

export interface WeaveData {
  workers: WorkerScripts;
  /** Its entry is missing from its files: the page joins that from the editors. */
  project: Project;
}

/** What the playground's two editors hold. */
export interface Sketch {
  source: string;
  header: string;
  isLiterate: boolean;
}

export interface Example extends Sketch {
  title: string;
}

export interface PlaygroundData {
  workers: WorkerScripts;
  examples: Example[];
}

export interface CompileRequest {
  project: Project;
  /** Whether to make `Compiled.listing` too. */
  withListing: boolean;
}

export interface Script {
  code: string;
  mappings: string;
  /** The index, in `mappings`, of the entry among the sources. */
  sourceIndex: number;
}

export interface Compiled {
  diagnostics: Diagnostic[];
  /** The entry, ready to run. Absent after an error. */
  script?: Script;
  /** For reading: the module that a build would write, and the source after phantom expansion. */
  listing?: { module?: Script; expansion: string };
}

export interface RunRequest {
  entry: string;
  code: string;
}

/** A line and a column, counted from 0. */
export type Point = [line: number, column: number];

export interface Output {
  kind: 'text' | 'warning' | 'value' | 'document' | 'error' | 'notice';
  text: string;
  /** The calls in the entry's script that led here, innermost first. */
  calls: Point[];
  /** Of a document's frame, in pixels. */
  width?: number;
  height?: number;
}
