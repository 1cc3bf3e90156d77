import { InvalidArgumentError, Option } from 'commander';
import type { CommandOptions } from '../build/settings/settings.js';
import { UsageError } from './usage-error.js';

/** The parsed flags that commands share. A flag that was not given is undefined, so that settings show through. */
export interface Flags extends CommandOptions {
  diagnostics?: 'pretty' | 'json' | 'github';
  quiet?: boolean;
  print?: boolean;
  exec?: string;
  watch?: boolean;
  stdio?: boolean;
  map?: boolean;
  inlineMap?: boolean;
  /** `coffee`'s name for `outDir`. */
  output?: string;
}

/** What the flags lay over the project's settings. */
export function optionsOf(flags: Flags, paths: string[] = []): CommandOptions {
  // An unset variable in a script must not stand for the working folder.
  if (paths.includes('')) throw new UsageError('a path cannot be empty');
  const sourceMap = flags.inlineMap ? 'inline' : flags.map ? 'external' : flags.sourceMap;
  return { ...flags, paths, sourceMap, outDir: flags.outDir ?? flags.output };
}

function addDefinition(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value = 'true'] = /^([^=\s]+)(?:=(.*))?$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Expected NAME=value.');
  return { ...earlier, [name]: value };
}

function addText(text: string, earlier: string[] = []): string[] {
  return [...earlier, nonEmpty(text)];
}

function nonEmpty(text: string): string {
  if (text === '') throw new InvalidArgumentError('It cannot be empty.');
  return text;
}

function ending(text: string): string {
  if (/[\\/]|^\.*$/.test(text)) throw new InvalidArgumentError('Expected an ending such as .mjs.');
  return text;
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export const languageFlags = (): Option[] => [
  new Option('-D, --define <NAME=value>', 'declare a name in every file (repeatable)').argParser(addDefinition),
  new Option('--no-std', 'leave free names unbound to the standard library'),
  new Option('--no-compile-time-code', 'make presets and compile-time macros an error'),
  new Option('--diagnostics <style>', 'how to print errors and warnings').choices(['pretty', 'json', 'github']),
];

export const moduleFlags = (): Option[] => [
  new Option('--format <format>', 'module format (default: the type in package.json)').choices([
    'esm',
    'cjs',
    'preserve',
  ]),
  new Option('--jsx-runtime <package>', 'the automatic JSX runtime, such as react').argParser(nonEmpty),
  new Option('--edition <name>', 'read the source as that edition of rew does').choices(['node', 'rust']),
  new Option('--style <style>', "modern writes const, let and today's operators (default: classic)").choices([
    'classic',
    'modern',
  ]),
  new Option('--coffee <version>', 'the CoffeeScript whose meaning the source has (default: 2)').argParser(
    wholeNumber(1, 2),
  ),
  new Option('--backend <name>', 'what writes the JavaScript (default: rewc)').choices(['rewc', 'coffeescript']),
  new Option('--no-cache', 'neither read nor write the cache'),
  new Option('--cache-dir <folder>', 'default: node_modules/.cache/rewc').argParser(nonEmpty),
];

export const buildFlags = (): Option[] => [
  new Option('-o, --out-dir <folder>', 'where the output goes (default: dist)').argParser(nonEmpty),
  new Option('--out-ext <ending>', 'the ending of compiled files (default: .js)').argParser(ending),
  new Option('-b, --bare', 'no function around cjs output'),
  new Option('--source-map <kind>', 'default: external').choices(['external', 'inline', 'none']),
  new Option('--ignore <glob>', 'leave out matching files and folders (repeatable)').argParser(addText),
  new Option('--no-copy', 'do not copy the files that are not source'),
  ...moduleFlags(),
  ...languageFlags(),
  new Option('-j, --jobs <count>', 'threads that compile (default: as many as pay)').argParser(wholeNumber(1, 256)),
  new Option('--open-context', 'let code that is built apart define any name for these modules'),
  new Option('--types', "check the types, with the project's TypeScript"),
  new Option('--declaration', 'write .d.ts files beside the output'),
  new Option('--deny-warnings', 'fail if there is a warning'),
  new Option('-q, --quiet', 'print only errors and warnings'),
];

const NOT_FOR_EJECT = [
  '--out-dir',
  '--source-map',
  '--style',
  '--backend',
  '--no-cache',
  '--cache-dir',
  '--jobs',
  '--types',
  '--declaration',
];

export const ejectFlags = (): Option[] => [
  new Option('-o, --out-dir <folder>', 'where the project goes').argParser(nonEmpty),
  new Option('--to <language>', 'default: js').choices(['js', 'ts']),
  new Option('--loose', 'also use the idioms that assume ordinary arrays, functions and classes'),
  new Option('--all-notes', 'list every place that is worth a look'),
  ...buildFlags().filter(({ long }) => !NOT_FOR_EJECT.includes(long ?? '')),
];

export const mapFlags = (): Option[] => [
  new Option('-m, --map', 'the same as --source-map external'),
  new Option('-M, --inline-map', 'the same as --source-map inline'),
];

export const coffeeFlags = (): Option[] => [
  ...mapFlags(),
  new Option('-p, --print', 'print the JavaScript instead of writing it'),
  new Option('-w, --watch', 'the same as rewc watch').conflicts(['print', 'stdio']),
  ...[
    new Option('-s, --stdio'),
    new Option('-c, --compile'),
    new Option('--output <folder>'),
    new Option('--no-header'),
  ].map((option) => option.hideHelp()),
];
