import { dirname, join, resolve, sep } from 'node:path';
import { ENDINGS } from '../runtime/modules/file-types.js';
import { SOURCE_EXTENSIONS } from '../source/extensions.js';
import type { Files } from '../source/files.js';
import { manifestFrom } from './manifest.js';
import { readText } from './read-text.js';

/** On Windows, Node takes `.\x` for `./x`. */
const withSlashes = (specifier: string): string => (sep === '/' ? specifier : specifier.replaceAll(sep, '/'));

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(withSlashes(specifier));

/** A package name such as `a.b`, alone or before a path. */
export const isAppLike = (specifier: string): boolean => /^[\w-]+(?:\.[\w-]+)+(?:\/|$)/.test(specifier);

/** The specifier without the `#` or `!` that asks for declarations. A Node subpath import keeps its `#`. */
export function withoutHeaderMarks(specifier: string, isApp: (name: string) => boolean): string {
  const plain = specifier.replace(/!$/, '');
  const named = plain.slice(1);
  return plain.startsWith('#') && (isRelative(named) || isApp(named)) ? named : plain;
}

/** The file that a path means: itself, itself with an ending, or a folder's main file. `preferred` endings go first. */
export const resolvePath = (path: string, files: Files, preferred: readonly string[] = []): string | undefined =>
  complete(path, files, [...preferred, ...ENDINGS]);

/** The file that a relative specifier in the file `from` means. */
export const resolveRelative = (
  specifier: string,
  from: string,
  files: Files,
  preferred: readonly string[] = [],
): string | undefined => completeRelative(specifier, from, files, [...preferred, ...ENDINGS]);

/** The same by Node's rule for `require`, to which `config/index.js` comes before `config.yaml` or `config.mjs`. */
export const resolveRequired = (specifier: string, from: string, files: Files): string | undefined =>
  completeRelative(specifier, from, files, [...SOURCE_EXTENSIONS, '.js', '.json', '.node']);

function completeRelative(specifier: string, from: string, files: Files, endings: string[]): string | undefined {
  const path = resolve(dirname(from), specifier);
  return /(?:^|\/)\.{0,2}$/.test(withSlashes(specifier))
    ? mainOf(path, files, endings)
    : complete(path, files, endings);
}

function complete(path: string, files: Files, endings: string[]): string | undefined {
  const kind = files.kindOf(path);
  if (kind === 'file') return path;
  return withEnding(path, files, endings) ?? (kind === 'directory' ? mainOf(path, files, endings) : undefined);
}

function withEnding(path: string, files: Files, endings: string[]): string | undefined {
  const ending = endings.find((candidate) => files.kindOf(path + candidate) === 'file');
  return ending === undefined ? undefined : path + ending;
}

function mainOf(folder: string, files: Files, endings: string[]): string | undefined {
  const { main } = manifestFrom(readText(files, join(folder, 'package.json')));
  const path = typeof main === 'string' && main && resolve(folder, main);
  const named = path && (withEnding(path, files, ['', ...endings]) ?? withEnding(join(path, 'index'), files, endings));
  return named || withEnding(join(folder, 'index'), files, endings);
}
