import { resolve } from 'node:path';
import { Reporter } from '../diagnostics/reporter.js';
import { Files } from '../source/files.js';
import type { Host } from '../source/host.js';
import { SourceSet } from '../source/source-set.js';
import type { GlobalNames } from './global-names.js';
import type { Format, InternalOptions, Target } from './options.js';
import { formatOfFile } from './package-format.js';

/** What a file's output needs beside it in order to run. */
export interface Needs {
  /** The names of the runtime modules that it loads. */
  runtime: string[];
  /** The files that it loads, an installed app's among them, for the build to compile or copy too. */
  files: string[];
}

/** Stands for names that are known only at run time. */
export const ANY_NAME = '*';

/** A file's part in what the contexts of its program can hold. */
export interface ContextNames {
  /** What it can put into the contexts of others. */
  given: string[];
  /** The free names that it looks up only if another file can give them. */
  sought: string[];
  /** Those of them that it was told one can. */
  found: string[];
  globals?: GlobalNames;
}

/** The state of compiling one file, which every stage is handed. */
export class Compilation {
  readonly sources = new SourceSet();
  readonly reporter = new Reporter(this.sources);
  readonly needs: Needs = { runtime: [], files: [] };
  readonly contextNames: ContextNames = { given: [], sought: [], found: [] };
  /** Whether the file itself has a `#declare`, `#alias` or `#include`. */
  hasDirectives = false;
  /** The absolute path of the file. */
  readonly path: string;
  /** Under `preserve`, it is settled once the file is parsed. */
  format: Format;
  readonly target: Target;
  readonly options: InternalOptions;

  constructor(
    options: InternalOptions,
    readonly host: Host,
    readonly files = new Files(host),
  ) {
    this.path = resolve(host.workingDirectory, options.filename ?? 'input.coffee');
    this.options = options.plain ? { ...options, std: false, edition: undefined } : options;
    const isAsCoffeeWrites = options.plain && options.format === 'preserve';
    this.format = isAsCoffeeWrites ? 'cjs' : formatOfFile(this.path, options.format, this.files);
    this.target = options.target ?? { kind: 'alone' };
  }
}
