import type { Draft } from '../backend/print/draft.js';
import type { HostOptions } from '../host/node-host.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ContextNames, Needs } from '../project/compilation.js';
import type { Format, InternalOptions } from '../project/options.js';
import type { Facts } from './cache/facts.js';
import type { LanguageSettings, SourceMapMode } from './settings/settings.js';

/** What is the same for every file of a build. Plain data, so that it can cross threads. */
export interface Recipe extends HostOptions {
  root: string;
  cwd: string;
  options: InternalOptions;
  /** What the flags say of the language, which holds in other projects too. */
  given: LanguageSettings;
  /** How the code leads to its map. With `separate` there is a map, and the code does not name it. */
  link: SourceMapMode | 'separate';
  /** For a build into a folder, the settings that say which files are part of it. */
  extent?: { inputs: string[]; copy: boolean; ignore: string[]; openContext: boolean };
}

export interface Job {
  source: string;
  /** Where the code will be. */
  output: string;
  /** A file from outside the inputs takes the format of the file that needs it. */
  format?: Format;
  /** The names that the build's files are taken to put into contexts. */
  givenNames?: string[];
}

export interface Content {
  bytes: Uint8Array;
  digest: string;
  /** True for bytes from the cache, until they have been held against the digest. */
  isUnchecked?: boolean;
}

/** The outcome of a job, ready to be written or cached. */
export interface Compiled {
  sourceDigest: string;
  facts: Facts;
  format: Format;
  diagnostics: Diagnostic[];
  needs: Needs;
  contextNames: ContextNames;
  /** Missing if there is an error. */
  code?: Content;
  map?: Content;
  draft?: Draft;
}
