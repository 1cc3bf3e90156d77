// `rewc init --restore-coffee`.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createNodeHost } from '../../../host/node-host.js';
import { readText } from '../../../project/read-text.js';
import { Files } from '../../../source/files.js';
import { applyChange } from '../change.js';
import { editJson, isRecord, valueAt } from '../json-text.js';
import { parseManifest, readManifest } from '../manifest.js';
import { HOME, readRecord, RECORD, switchError, type Edit } from './record.js';

/** Gives the edits that it made to package.json. A value that the user has changed since the switch stays. */
export function restoreProject(root: string): Edit[] {
  const files = new Files(createNodeHost());
  const record = readRecord(root, files);
  if (!record)
    throw switchError(join(root, RECORD), 'there is no switch to undo', 'run this in the folder that has .rewc-coffee');
  const replace = (name: string, text: string): void => applyChange(root, { name, text, isNew: false });
  const remove = (name: string): void => rmSync(join(root, name), { recursive: true, force: true });

  let text = readManifest(root, files);
  const current = (path: string[]): unknown => valueAt(parseManifest(text, root), path);
  const undone: Edit[] = [];
  for (const { path, was, now } of record.edits.toReversed()) {
    if (current(path) !== now) continue;
    text = editJson(text, path, was);
    undone.unshift({ path, was: now, now: was });
    for (let list = path.slice(0, -1); list.length > 0 && isEmpty(current(list)); list = list.slice(0, -1))
      text = editJson(text, list, undefined);
  }
  replace('package.json', text);

  for (const insertion of record.insertions) {
    const rest = readText(files, join(root, insertion.name))?.replace(insertion.text, '');
    if (rest) replace(insertion.name, rest);
    else remove(insertion.name);
  }
  const names = record.replacements.map(({ name }) => name);
  for (const lock of ['package-lock.json', 'npm-shrinkwrap.json']) {
    const locked = readText(files, join(root, lock));
    if (locked !== undefined) replace(lock, withoutLinks(locked, names));
  }
  const { tarball } = record;
  const isTarballUsed = tarball === undefined || text.includes(`${HOME}/${tarball}`);
  for (const name of [...names, ...(isTarballUsed ? [] : [tarball])]) remove(`${HOME}/${name}`);
  remove(RECORD);
  if (readdirSync(join(root, HOME)).every((name) => name === '.gitignore' || name === '.npmignore')) remove(HOME);
  return undone;
}

const isEmpty = (value: unknown): boolean => isRecord(value) && Object.keys(value).length === 0;

/** The stand-in's version satisfies the old range, so npm would keep the link to it. */
function withoutLinks(lock: string, names: string[]): string {
  let packages: unknown;
  try {
    packages = valueAt(JSON.parse(lock), ['packages']);
  } catch {
    return lock;
  }
  const homes = names.map((name) => `${HOME}/${name}`);
  const isStandIn = (key: string): boolean =>
    [key, valueAt(packages, [key, 'resolved'])].some((each) => homes.includes(each as string));
  const keys = isRecord(packages) ? Object.keys(packages).filter(isStandIn) : [];
  return keys.reduce((text, key) => editJson(text, ['packages', key], undefined), lock);
}
