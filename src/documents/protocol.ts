// The data that passes between the commands, their pages and the pages' workers.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { CompileOptions } from '../project/options.js';
import { replaceSourceExtension } from '../source/extensions.js';

/** Where a page's in-memory file system keeps the user's files, and the installed apps that they need. */
export const PROJECT_FOLDER = '/project';
export const APPS_FOLDER = '/apps';

/** The path by which compiled code names a source file. */
export const builtPathOf = (path: string): string => replaceSourceExtension(path, '.js');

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

export interface Runnable {
  program: RunRequest;
  /** The entry's. */
  script: Script;
}

export interface Compiled {
  diagnostics: Diagnostic[];
  /** Absent after an error. */
  runnable?: Runnable;
  /** For reading: the module that a build would write, and the source after phantom expansion. */
  listing?: { module?: Script; expansion: string };
}

export interface RunRequest {
  /** One of `modules`. */
  entry: string;
  /** The code of each module, by its built path. */
  modules: Record<string, string>;
}

/** A line and a column, counted from 0. */
export type Point = [line: number, column: number];

export interface Output {
  kind: 'text' | 'warning' | 'value' | 'document' | 'error' | 'notice';
  text: string;
  /** The calls in the entry's script that led here, innermost first. */
  calls: Point[];
  /** Of an error: whether it kept the program from reaching its last line. */
  skipsRest?: boolean;
  /** Of a document's frame, in pixels. */
  width?: number;
  height?: number;
}
