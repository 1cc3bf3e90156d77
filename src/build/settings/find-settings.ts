import { dirname, join, resolve } from 'node:path';
import { cannotRead, malformedSettings, missingHeader, settingsTwice } from '../../diagnostics/catalog/build.js';
import type { Problem } from '../../diagnostics/define.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { locationIn } from '../../diagnostics/reporter.js';
import { decodeFile } from '../../project/read-text.js';
import { offsetOfKey, parseYaml } from '../../project/yaml.js';
import type { Files } from '../../source/files.js';
import type { SourceFile } from '../../source/source-file.js';
import { ancestorsOf } from '../paths.js';
import { aboutFile, reasonOf } from '../problems.js';
import type { ProjectSettings } from './settings.js';
import { findFaults, normalize } from './validate.js';

interface Reading {
  /** Missing if the project has no settings, or wrong ones. */
  stored?: ProjectSettings;
  diagnostics: Diagnostic[];
}

const SETTINGS_NAMES = ['rewc.yaml', 'rewc.yml'];
const PACKAGE_KEY = 'rewc';

/** Reads the settings of the nearest folder that has rewc.yaml or package.json. */
export function findSettings(cwd: string, files: Files): Reading & { root: string } {
  for (const root of ancestorsOf(cwd)) {
    const name = SETTINGS_NAMES.find((each) => files.kindOf(join(root, each)) === 'file');
    const manifest = openText(join(root, 'package.json'), files)?.file;
    if (!name && !manifest) continue;
    const fromPackage = manifest ? readPackage(manifest, files) : { diagnostics: [] };
    if (!name) return { root, ...fromPackage };
    const reading = readYaml(join(root, name), files);
    if (manifest && fromPackage.stored) reading.diagnostics.push(atKey(manifest, [PACKAGE_KEY], settingsTwice(name)));
    return { root, ...reading };
  }
  return { root: cwd, diagnostics: [] };
}

function openText(path: string, files: Files): ReturnType<typeof decodeFile> | undefined {
  const content = files.readFile(path);
  return content === undefined ? undefined : decodeFile(path, content);
}

function readYaml(path: string, files: Files): Reading {
  const opened = openText(path, files);
  if (!opened) return { diagnostics: [aboutFile(path, cannotRead('the settings', 'permission denied'))] };
  const { file, fault } = opened;
  if (fault) return { diagnostics: [fault] };
  const parsed = parseYaml(file.text);
  if (!('fault' in parsed)) return check(parsed.value ?? {}, file, [], files);
  const isBareGlob = file.text.slice(Math.max(parsed.offset - 1, 0), parsed.offset + 1).includes('*');
  return { diagnostics: [atOffset(file, parsed.offset, malformedSettings(parsed.fault, isBareGlob))] };
}

/** A broken package.json is reported too, since it may hold settings and it decides the module format. */
function readPackage(file: SourceFile, files: Files): Reading {
  let settings: unknown;
  try {
    settings = (JSON.parse(file.text.trim() ? file.text : '{}') as Record<string, unknown> | null)?.[PACKAGE_KEY];
  } catch (error) {
    const [reason, position] = reasonOf(error).split(/ in JSON at position (\d+)|, (?:\.\.\.)?"[^]*/);
    const asYaml = parseYaml(file.text);
    const offset = position ? Number(position) : 'fault' in asYaml ? asYaml.offset : 0;
    return { diagnostics: [atOffset(file, offset, malformedSettings(reason))] };
  }
  return settings === undefined ? { diagnostics: [] } : check(settings, file, [PACKAGE_KEY], files);
}

function check(settings: unknown, file: SourceFile, keysAbove: string[], files: Files): Reading {
  const diagnostics = findFaults(settings).map(({ key, problem }) =>
    atKey(file, key === undefined ? keysAbove : [...keysAbove, key], problem),
  );
  if (diagnostics.length > 0) return { diagnostics };
  const stored = normalize(settings as object);
  // Said here once, since the compiler would say it at the top of every file.
  const missing = stored.headers?.filter((name) => !files.kindOf(resolve(dirname(file.path), name))) ?? [];
  return { stored, diagnostics: missing.map((name) => atKey(file, [...keysAbove, 'headers'], missingHeader(name))) };
}

function atKey(file: SourceFile, keys: string[], problem: Problem): Diagnostic {
  const offset = offsetOfKey(file.text, keys);
  return atOffset(file, offset, problem, file.text.slice(offset).search(/ *(:|\n|$)/));
}

function atOffset(file: SourceFile, offset: number, problem: Problem, length = 0): Diagnostic {
  return { ...problem, ...locationIn(file, offset, offset + length) };
}
