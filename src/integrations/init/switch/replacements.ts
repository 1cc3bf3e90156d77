// Which CoffeeScript packages a project uses, itself or through its tools, and in which version.
import { join } from 'node:path';
import { readText } from '../../../project/read-text.js';
import type { Files } from '../../../source/files.js';
import { valueAt } from '../json-text.js';
import { sectionsWith, type Manifest } from '../manifest.js';
import type { Replacement } from './package-files.js';

const NAMES = ['coffeescript', 'coffee-script'] as const;

type Version = [major: number, minor: number];

export function findReplacements(root: string, manifest: Manifest, files: Files): Replacement[] {
  const found = NAMES.flatMap((name) => {
    const [section] = sectionsWith(name, manifest);
    const installed = installedVersion(name, root, files);
    if (!section && !installed) return [];
    const version = (section && versionAskedFor(String(manifest[section]?.[name]))) || installed;
    return [{ name, isDeclared: !!section, version: version ?? (name === 'coffeescript' ? [2, 7] : [1, 12]) }];
  });
  if (found.length === 0) return [{ name: 'coffeescript', major: 2, hasCommands: true, registersAtOnce: false }];
  const main = found.find(({ isDeclared }) => isDeclared) ?? found[0];
  return found.map(({ name, version: [major, minor] }) => ({
    name,
    major: major >= 2 ? 2 : 1,
    hasCommands: name === main.name,
    registersAtOnce: major === 0 || (major === 1 && minor < 7),
  }));
}

/** Undefined if the range leaves the major version open. A minor version that it leaves open is the last. */
function versionAskedFor(range: string): Version | undefined {
  const [, sign, major, minor] = /^(?:npm:.+@)?([~^=v\s]*)(\d+)(?:\.(\d+))?[^\s|/]*$/.exec(range) ?? [];
  if (major === undefined) return undefined;
  return [Number(major), minor === undefined || sign.includes('^') ? Infinity : Number(minor)];
}

/** The version that tools get, by what is installed or else by the lock file. */
function installedVersion(name: string, root: string, files: Files): Version | undefined {
  const text = (path: string): string => readText(files, join(root, path)) ?? '';
  const json = (path: string): unknown => {
    try {
      return JSON.parse(text(path));
    } catch {
      return undefined;
    }
  };
  const npmLock = json('npm-shrinkwrap.json') ?? json('package-lock.json');
  const inTextLock = new RegExp(`^ *['"/]?${name}@[~^]?(\\d+\\.\\d+)`, 'm');
  const version =
    valueAt(json(`node_modules/${name}/package.json`), ['version']) ??
    valueAt(npmLock, ['packages', `node_modules/${name}`, 'version']) ??
    valueAt(npmLock, ['dependencies', name, 'version']) ??
    inTextLock.exec(text('pnpm-lock.yaml') + text('yarn.lock'))?.[1];
  const [, major, minor] = /^(\d+)\.(\d+)/.exec(String(version)) ?? [];
  return major === undefined ? undefined : [Number(major), Number(minor)];
}
