import type { CompileOptions, Format, FormatChoice, InternalOptions, Target } from '../../project/options.js';

export type SourceMapMode = 'external' | 'inline' | 'none';

export const FORMAT_OF_EXTENSION: Record<string, Format | undefined> = { '.mjs': 'esm', '.cjs': 'cjs' };

/** What rewc.yaml, or the `rewc` key of package.json, may hold. */
export interface ProjectSettings extends Omit<CompileOptions, 'filename' | 'format' | 'sourceMap'> {
  /** The files and folders to build. Default: `src`, or the whole folder of a rew app. */
  paths?: string[];
  /** Default: `dist`. */
  outDir?: string;
  /** The ending of compiled files. Default: `.js`. */
  outExt?: string;
  /** Default: what `.mjs` or `.cjs` implies, or else the `type` of the nearest `package.json`. */
  format?: FormatChoice;
  /** Default: `external`. */
  sourceMap?: SourceMapMode;
  /** Whether files that are not source are copied. Default: true. */
  copy?: boolean;
  /** Globs of files and folders to leave out. */
  ignore?: string[];
  /** Whether code that is built apart may put any name into these modules' contexts. Default: false. */
  openContext?: boolean;
  /** Whether TypeScript checks the types. Default: false. */
  types?: boolean;
  /** Whether TypeScript's declaration files are written beside the output. Default: false. */
  declaration?: boolean;
  /** Default: true. */
  cache?: boolean;
  /** Default: `node_modules/.cache/rewc` in the project's folder. */
  cacheDir?: string;
  /** How many threads compile. Default: as many as pay for themselves. */
  jobs?: number;
  /** Whether a warning fails the build. Default: false. */
  denyWarnings?: boolean;
}

/** The settings that decide what source means, and so go with it into the programs of other projects. */
const LANGUAGE_KEYS = [
  'std',
  'bare',
  'define',
  'headers',
  'compileTimeCode',
  'jsxRuntime',
  'edition',
  'coffee',
] as const;

export type LanguageSettings = Pick<ProjectSettings, (typeof LANGUAGE_KEYS)[number]>;

export const languageOf = (settings: ProjectSettings): LanguageSettings =>
  Object.fromEntries(LANGUAGE_KEYS.flatMap((key) => (settings[key] === undefined ? [] : [[key, settings[key]]])));

/** Laid over the project's settings, as flags are. */
export interface BuildOptions extends ProjectSettings {
  /** Where relative paths and the search for settings start. Default: the process's working folder. */
  cwd?: string;
}

/** What the command line adds to behave as `coffee` does. */
export interface CommandOptions extends BuildOptions {
  /** Puts each output beside its source, whatever `outDir` says. */
  besideSources?: boolean;
  /** The output of the one file to build, in place of `outDir`. */
  outFile?: string;
  /** As `coffee` does: reads none of the dialect, and replaces a file that has an output's name, whoever wrote it. */
  plain?: boolean;
  /** With `coffee: 1`, warns of each place whose meaning version 2 would change. */
  upgrade?: boolean;
  /** The folder of installed apps, where the environment does not name it. */
  appsDirectory?: string;
  /** Whether the code is compiled in order to run or be bundled, which no bounds could confine. */
  isRun?: boolean;
  /** Files beyond `paths` that the command line names. */
  named?: string[];
}

type Optional =
  | 'format'
  | 'jsxRuntime'
  | 'backend'
  | 'edition'
  | 'coffee'
  | 'style'
  | 'types'
  | 'declaration'
  | 'plain'
  | 'upgrade'
  | 'appsDirectory'
  | 'isRun'
  | 'named'
  | 'jobs'
  | 'besideSources'
  | 'outFile';

/** Settings with the defaults filled in and every path absolute. Plain data. */
export interface Settings extends Required<Omit<CommandOptions, Optional>>, Pick<CommandOptions, Optional> {
  /** The project's folder: the nearest with settings or a `package.json`, or else `cwd`. */
  root: string;
  /** For untrusted source, the real paths of all that the build may use. */
  bounds?: string[];
  /** What the flags say of the language. */
  given: LanguageSettings;
}

/** The compiler's options for every file that is compiled under these settings. */
export function compileOptionsOf(settings: Settings, target: Target): InternalOptions {
  const { format, std, bare, define, headers, compileTimeCode, jsxRuntime, backend, edition, coffee, plain, upgrade } =
    settings;
  const sourceMap = settings.sourceMap !== 'none';
  return {
    format,
    std,
    bare,
    sourceMap,
    define,
    headers,
    compileTimeCode,
    jsxRuntime,
    backend,
    edition,
    coffee,
    style: settings.style,
    plain,
    upgrade,
    target,
  };
}
