// The data that passes between the commands, their pages and the pages' workers.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { CompileOptions } from '../project/options.js';
import { replaceSourceExtension } from '../source/extensions.js';
import type { Steppable } from '../stepping/prepare.js';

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
  /** Whether to make `RunRequest.steppable` too. */
  withSteps: boolean;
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
  /** The entry, if it is to wait for moves. */
  steppable?: Steppable;
}

export type Move = 'step' | 'stepOver' | 'stepOut' | 'continue';

export type RunnerRequest =
  | { kind: 'run'; program: RunRequest }
  | { kind: 'move'; move: Move }
  | { kind: 'breakpoints'; lines: number[] }
  | { kind: 'answer'; id: number; values: unknown[] };

export type RunnerReply = Output | Progress | Painting;

/** A line and a column, counted from 0. */
export type Point = [line: number, column: number];

export interface Output {
  kind: 'text' | 'warning' | 'value' | 'document' | 'canvas' | 'question' | 'error' | 'notice';
  text: string;
  /** The calls in the entry's script that led here, innermost first. */
  calls: Point[];
  /** The same as source lines, counted from 1, in a program that is stepped. */
  lines?: number[];
  /** Of an error: whether it kept the program from reaching its last line. */
  skipsRest?: boolean;
  /** Of a document's frame or a canvas, in pixels. */
  width?: number;
  height?: number;
  /** The number by which paintings name a canvas. */
  canvas?: number;
  question?: Question;
}

export interface Question {
  id: number;
  form: 'button' | 'choice' | 'field';
  /** Whether it takes only one answer. */
  isOnce: boolean;
  /** The text that a field starts with. */
  initial?: string;
}

export interface Painting {
  kind: 'painting';
  canvas: number;
  pixels: ImageData;
}

/** Where a stepped program has come to rest. */
export interface Progress {
  kind: 'progress';
  state: 'paused' | 'finished' | 'failed';
  /** The innermost of `depth` calls. */
  stack: ShownFrame[];
  depth: number;
}

export interface ShownFrame {
  name: string;
  line: number;
  locals: [name: string, text: string][];
  outer: [name: string, text: string][];
}
