// Which packages to replace, and the version of CoffeeScript that each has stood for.
import { join } from 'node:path';
import { intersects, major, minor, satisfies, valid, validRange } from 'semver';
import { readText } from '../../../project/read-text.js';
import type { Files } from '../../../source/files.js';
import { RELEASES } from '../../stand-in/versions.js';
import { valueAt } from '../json-text.js';
import { sectionsWith, type Manifest } from '../manifest.js';
import type { Replacement } from './package-files.js';

type Name = Replacement['name'];

const NAMES: Name[] = ['coffeescript', 'coffee-script'];

/** The first release of each minor version, newest first. */
const minorsUpTo = (version: string): string[] =>
  Array.from({ length: minor(version) + 1 }, (_, index) => `${major(version)}.${index}.0`).reverse();

function seriesOf(name: Name): string[] {
  const older = minorsUpTo(RELEASES[1].version);
  return name === 'coffeescript' ? [...minorsUpTo(RELEASES[2].version), ...older] : older;
}

export function findReplacements(root: string, manifest: Manifest, files: Files): Replacement[] {
  const found = NAMES.flatMap((name) => {
    const [section] = sectionsWith(name, manifest);
    const installed = installedVersion(name, root, files);
    if (!section && !installed) return [];
    return [{ name, isDeclared: !!section, version: versionInUse(name, manifest[section]?.[name], installed) }];
  });
  if (found.length === 0) return [replacementOf('coffeescript', RELEASES[2].version, true)];
  const main = found.find(({ isDeclared }) => isDeclared) ?? found[0];
  const replacements = found.map(({ name, version }) => replacementOf(name, version, name === main.name));
  // npm links the commands of a linked package last, so a tool's `coffeescript` would take them if that name were free.
  if (found[0].name === 'coffeescript') return replacements;
  return [...replacements, { ...replacements[0], name: 'coffeescript', hasCommands: false, olderSeries: undefined }];
}

function replacementOf(name: Name, version: string, hasCommands: boolean): Replacement {
  const language = major(version) >= 2 ? 2 : 1;
  const series = `${major(version)}.${minor(version)}.x`;
  return {
    name,
    major: language,
    hasCommands,
    registersAtOnce: satisfies(version, '<1.7.0'),
    olderSeries: satisfies(RELEASES[language].version, series) ? undefined : series,
  };
}

/** What is installed, unless the range has changed since. Otherwise what an install would choose. */
function versionInUse(name: Name, specifier: unknown, installed: string | undefined): string {
  const range = validRange(String(specifier).replace(/^npm:.+@/, '')) ?? '*';
  if (installed && satisfies(installed, range)) return installed;
  const series = seriesOf(name);
  return series.find((first) => intersects(range, `~${first}`)) ?? series[0];
}

/** The version that tools get, by what is installed or else by the lock file. */
function installedVersion(name: string, root: string, files: Files): string | undefined {
  const text = (path: string): string => readText(files, join(root, path)) ?? '';
  const json = (path: string): unknown => {
    try {
      return JSON.parse(text(path));
    } catch {
      return undefined;
    }
  };
  const npmLock = json('npm-shrinkwrap.json') ?? json('package-lock.json');
  const version =
    valueAt(json(`node_modules/${name}/package.json`), ['version']) ??
    valueAt(npmLock, ['packages', `node_modules/${name}`, 'version']) ??
    valueAt(npmLock, ['dependencies', name, 'version']) ??
    new RegExp(`^ *['"/]?${name}[@/](\\d[\\d.]+)`, 'm').exec(text('pnpm-lock.yaml'))?.[1] ??
    new RegExp(`^"?${name}@.*\\s+version:? "?(\\d[\\d.]+)`, 'm').exec(text('yarn.lock'))?.[1];
  return valid(String(version)) ?? undefined;
}
