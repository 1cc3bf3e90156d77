import { dirname, join, resolve } from 'node:path';
import { ENDINGS } from '../runtime/modules/file-types.js';
import type { Files } from '../source/files.js';
import { readText } from './read-text.js';

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** A package name such as `a.b`, alone or before a path. */
export const isAppLike = (specifier: string): boolean => /^[\w-]+(?:\.[\w-]+)+(?:\/|$)/.test(specifier);

/** The specifier without the `#` or `!` that asks for declarations. A Node subpath import keeps its `#`. */
export function withoutHeaderMarks(specifier: string, isApp: (name: string) => boolean): string {
  const plain = specifier.replace(/!$/, '');
  const named = plain.slice(1);
  return plain.startsWith('#') && (isRelative(named) || isApp(named)) ? named : plain;
}

/** The file that a path means: itself, itself with an ending, or a folder's main file. `preferred` endings go first. */
export function resolvePath(path: string, files: Files, preferred: readonly string[] = []): string | undefined {
  const kind = files.kindOf(path);
  if (kind === 'file') return path;
  return withEnding(path, files, preferred) ?? (kind === 'directory' ? mainOf(path, files, preferred) : undefined);
}

/** The file that a relative specifier in the file `from` means. */
export function resolveRelative(
  specifier: string,
  from: string,
  files: Files,
  preferred: readonly string[] = [],
): string | undefined {
  const path = resolve(dirname(from), specifier);
  return /(?:^|\/)\.{0,2}$/.test(specifier) ? mainOf(path, files, preferred) : resolvePath(path, files, preferred);
}

function withEnding(path: string, files: Files, preferred: readonly string[]): string | undefined {
  const ending = [...preferred, ...ENDINGS].find((candidate) => files.kindOf(path + candidate) === 'file');
  return ending && path + ending;
}

function mainOf(folder: string, files: Files, preferred: readonly string[]): string | undefined {
  const main = mainNamedIn(readText(files, join(folder, 'package.json')));
  const path = main && resolve(folder, main);
  const named = path && (files.kindOf(path) === 'file' ? path : withEnding(path, files, preferred));
  return named || withEnding(join(folder, 'index'), files, preferred);
}

function mainNamedIn(manifest: string | undefined): string | undefined {
  try {
    const { main } = JSON.parse(manifest ?? '{}') as { main?: unknown };
    return typeof main === 'string' ? main : undefined;
  } catch {
    return undefined;
  }
}
