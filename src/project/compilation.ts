import { resolve } from 'node:path';
import { Reporter } from '../diagnostics/reporter.js';
import { Files } from '../source/files.js';
import type { Host } from '../source/host.js';
import { SourceSet } from '../source/source-set.js';
import type { Format, InternalOptions, Target } from './options.js';
import { formatOfPackage } from './package-format.js';

/** What a file's output needs beside it in order to run. */
export interface Needs {
  /** The names of the runtime modules that it loads. */
  runtime: string[];
  /** The files that it loads, an installed app's among them, for the build to compile or copy too. */
  files: string[];
}

/** The state of compiling one file, which every stage is handed. */
export class Compilation {
  readonly sources = new SourceSet();
  readonly reporter = new Reporter(this.sources);
  readonly needs: Needs = { runtime: [], files: [] };
  readonly files: Files;
  /** The absolute path of the file. */
  readonly path: string;
  readonly format: Format;
  readonly target: Target;

  constructor(
    readonly options: InternalOptions,
    readonly host: Host,
  ) {
    this.files = new Files(host);
    this.path = resolve(host.workingDirectory, options.filename ?? 'input.coffee');
    this.format = options.format ?? formatOfPackage(this.path, this.files);
    this.target = options.target ?? { kind: 'alone' };
  }
}
