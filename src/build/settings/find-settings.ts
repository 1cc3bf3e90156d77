import { basename, dirname, join, resolve } from 'node:path';
import {
  cannotRead,
  malformedSettings,
  missingHeader,
  outsideProject,
  settingsTwice,
} from '../../diagnostics/catalog/build.js';
import type { Problem } from '../../diagnostics/define.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { locationIn } from '../../diagnostics/reporter.js';
import { parseJson } from '../../project/json.js';
import { decodeFile } from '../../project/read-text.js';
import { offsetOfKey, parseYaml } from '../../project/yaml.js';
import type { Files } from '../../source/files.js';
import type { SourceFile } from '../../source/source-file.js';
import { ancestorsOf } from '../paths.js';
import { aboutFile } from '../problems.js';
import type { ProjectSettings } from './settings.js';
import { findProblems, normalize } from './validate.js';

export interface Reading {
  /** Missing if the project has no settings, or wrong ones. */
  stored?: ProjectSettings;
  diagnostics: Diagnostic[];
}

interface Reader {
  files: Files;
  overridden: ProjectSettings;
}

const SETTINGS_NAMES = ['rewc.yaml', 'rewc.yml'];
const PACKAGE_KEY = 'rewc';
const PATH_KEYS = ['paths', 'outDir', 'cacheDir', 'headers'] as const;

/** Whether a folder is a project's. */
export const isRoot = (folder: string, files: Pick<Files, 'kindOf'>): boolean =>
  [...SETTINGS_NAMES, 'package.json'].some((name) => files.kindOf(join(folder, name)) === 'file');

/** The nearest folder that has rewc.yaml or package.json, or else this one. */
export const findRoot = (folder: string, files: Pick<Files, 'kindOf'>): string =>
  ancestorsOf(folder).find((each) => isRoot(each, files)) ?? folder;

/** The settings of a project, with their paths as written. `overridden` are those that flags replace. */
export function readProject(root: string, files: Files, overridden: ProjectSettings = {}): Reading {
  const reader = { files, overridden };
  const paths = [...SETTINGS_NAMES, 'package.json'].map((name) => join(root, name));
  const refused = paths.find((path) => files.host.refuses?.(path));
  if (refused) return { diagnostics: [aboutFile(refused, outsideProject(basename(refused)))] };
  const name = SETTINGS_NAMES.find((each) => files.kindOf(join(root, each)) === 'file');
  const manifestPath = join(root, 'package.json');
  const manifest = openText(manifestPath, files)?.file;
  if (!manifest && files.kindOf(manifestPath) === 'file') return unreadable(manifestPath);
  const fromPackage = manifest ? readPackage(manifest, reader) : { diagnostics: [] };
  if (!name) return fromPackage;
  const fromYaml = readYaml(join(root, name), reader);
  if (manifest && fromPackage.stored) fromYaml.diagnostics.push(atKey(manifest, [PACKAGE_KEY], settingsTwice(name)));
  return fromYaml;
}

const unreadable = (path: string): Reading => ({
  diagnostics: [aboutFile(path, cannotRead('the settings', 'permission denied'))],
});

function openText(path: string, files: Files): ReturnType<typeof decodeFile> | undefined {
  const content = files.readFile(path);
  return content === undefined ? undefined : decodeFile(path, content);
}

function readYaml(path: string, reader: Reader): Reading {
  const opened = openText(path, reader.files);
  if (!opened) return unreadable(path);
  const { file, diagnostic } = opened;
  if (diagnostic) return { diagnostics: [diagnostic] };
  const parsed = parseYaml(file.text);
  if (!('reason' in parsed)) return check(parsed.value ?? {}, file, [], reader);
  const isAtStar = file.text.slice(Math.max(parsed.offset - 1, 0), parsed.offset + 1).includes('*');
  const isBareGlob = isAtStar && !parsed.reason.includes('aliases stand for');
  return { diagnostics: [atOffset(file, parsed.offset, malformedSettings(parsed.reason, isBareGlob))] };
}

/** A broken package.json is reported too, since it may hold settings and it decides the module format. */
function readPackage(file: SourceFile, reader: Reader): Reading {
  const parsed = parseJson(file.text.trim() ? file.text : '{}');
  if ('reason' in parsed) return { diagnostics: [atOffset(file, parsed.offset, malformedSettings(parsed.reason))] };
  const settings = (parsed.value as Record<string, unknown> | null)?.[PACKAGE_KEY];
  return settings === undefined ? { diagnostics: [] } : check(settings, file, [PACKAGE_KEY], reader);
}

function check(settings: unknown, file: SourceFile, keysAbove: string[], { files, overridden }: Reader): Reading {
  const diagnostics = findProblems(settings).map(({ key, problem }) =>
    atKey(file, key === undefined ? keysAbove : [...keysAbove, key], problem),
  );
  if (diagnostics.length > 0) return { diagnostics };
  const stored = normalize(settings as object);
  for (const key of PATH_KEYS.filter((each) => overridden[each] === undefined)) {
    for (const name of [stored[key] ?? []].flat()) {
      const path = resolve(dirname(file.path), name);
      const refuse = (problem: Problem): number => diagnostics.push(atKey(file, [...keysAbove, key], problem));
      if (files.host.refuses?.(path)) refuse(outsideProject(name));
      // Said here once, since the compiler would say it at the top of every file.
      else if (key === 'headers' && !files.kindOf(path)) refuse(missingHeader(name));
    }
  }
  return { stored, diagnostics };
}

function atKey(file: SourceFile, keys: string[], problem: Problem): Diagnostic {
  const offset = offsetOfKey(file.text, keys);
  return atOffset(file, offset, problem, file.text.slice(offset).search(/ *(:|\n|$)/));
}

function atOffset(file: SourceFile, offset: number, problem: Problem, length = 0): Diagnostic {
  return { ...problem, ...locationIn(file, offset, offset + length) };
}
