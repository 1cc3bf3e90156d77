// `rewc init --replace-coffee`. All that can be refused is found before anything is written.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { reasonOf } from '../../../build/problems.js';
import { createNodeHost } from '../../../host/node-host.js';
import { readText } from '../../../project/read-text.js';
import { Files } from '../../../source/files.js';
import { applyChange } from '../change.js';
import { editJson, isRecord, valueAt } from '../json-text.js';
import { parseManifest, readManifest, SECTIONS, sectionsWith, type Manifest } from '../manifest.js';
import { overridesFor } from './overrides.js';
import { ownSpecifier, packSelf } from './own-package.js';
import { packageFiles, type Replacement } from './package-files.js';
import { addOverrides, placesOfOverrides, PNPM_SETTINGS } from './pnpm.js';
import { HOME, readRecord, RECORD, switchError, type Edit, type Insertion, type SwitchRecord } from './record.js';
import { findReplacements } from './replacements.js';

/** Projects ignore `lib`, `bin` and `*.js`, and a clone must have all of this. */
const UNIGNORE_ALL = '!*\nnode_modules/\n';

/** Gives what this run changed. A second run repairs what is missing, and keeps the record of the first. */
export function switchProject(root: string): SwitchRecord & { isRepeat: boolean } {
  const files = new Files(createNodeHost());
  const write = (name: string, text: string): void =>
    applyChange(root, { name, text, isNew: !files.host.kindOf(join(root, name)) });
  const text = readManifest(root, files);
  const manifest = parseManifest(text, root);
  checkLists(manifest, root);
  const earlier = readRecord(root, files);
  const replacements = earlier?.replacements ?? findReplacements(root, manifest, files);
  const taken = earlier ? undefined : replacements.find(({ name }) => files.kindOf(join(root, HOME, name)));
  if (taken) throw switchError(join(root, HOME, taken.name), 'this is in the way of the stand-in', 'move or remove it');

  const places = placesOfOverrides(root, manifest, files);
  const additions: (Insertion & { whole: string })[] = [];
  if (places.includes('settings')) {
    const overrides = replacements
      .flatMap((each) => overridesFor(each, manifest))
      .map(({ path, pnpm }): [string, string] => [path.join('>'), pnpm]);
    const edited = addOverrides(root, readText(files, join(root, PNPM_SETTINGS)) ?? '', overrides);
    if (edited.added) additions.push({ name: PNPM_SETTINGS, text: edited.added, whole: edited.text });
  }
  if (spawnSync('git', ['check-ignore', '--quiet', '--no-index', `${HOME}/`], { cwd: root }).status === 0) {
    const ignored = readText(files, join(root, '.gitignore')) ?? '';
    const line = `${/[^\n]$/.test(ignored) ? '\n' : ''}!/${HOME}/\n`;
    additions.push({ name: '.gitignore', text: line, whole: ignored + line });
  }

  write(`${HOME}/.gitignore`, UNIGNORE_ALL);
  const [own] = sectionsWith('rewc', manifest);
  let specifier = own ? manifest[own]?.rewc : ownSpecifier();
  const tarball = specifier === undefined ? packInto(join(root, HOME)) : undefined;
  specifier ??= `file:${HOME}/${tarball}`;
  const edits = editsOf(manifest, replacements, specifier, places.includes('manifest'));
  const insertions = additions.map(({ name, text }) => ({ name, text }));
  const record: SwitchRecord = {
    replacements,
    edits: [...(earlier?.edits ?? []), ...edits],
    insertions: [...(earlier?.insertions ?? []), ...insertions],
    tarball: tarball ?? earlier?.tarball,
  };
  write(RECORD, `${JSON.stringify(record, null, 2)}\n`);
  if (!isNeededToRun(replacements, manifest)) write(`${HOME}/.npmignore`, '*\n');
  for (const replacement of replacements) {
    for (const [name, content] of packageFiles(replacement)) write(`${HOME}/${replacement.name}/${name}`, content);
  }
  for (const { name, whole } of additions) write(name, whole);
  // Last, so that it never names what is not there.
  const edited = edits.reduce((all, { path, now }) => editJson(all, path, now), text);
  if (edits.length > 0) write('package.json', edited);
  return { replacements, edits, insertions, tarball, isRepeat: earlier !== undefined };
}

const isNeededToRun = (replacements: Replacement[], manifest: Manifest): boolean =>
  replacements.some(({ name }) => manifest.dependencies?.[name] !== undefined);

function checkLists(manifest: Manifest, root: string): void {
  for (const path of [...SECTIONS.map((section) => [section]), ['overrides'], ['pnpm'], ['pnpm', 'overrides']]) {
    const list = valueAt(manifest, path);
    if (list !== undefined && !isRecord(list))
      throw switchError(join(root, 'package.json'), `cannot add to ${path.join('.')}`, 'it must be an object');
  }
}

function packInto(home: string): string {
  try {
    return packSelf(home);
  } catch (error) {
    rmSync(join(home, '.gitignore'));
    throw switchError(home, `cannot pack rewc: ${reasonOf(error)}`, 'add rewc to devDependencies, and run this again');
  }
}

function editsOf(manifest: Manifest, replacements: Replacement[], rewc: string, hasPnpmField: boolean): Edit[] {
  const edits: Edit[] = [];
  function set(path: string[], now: unknown): void {
    const was = valueAt(manifest, path);
    if (was !== now) edits.push({ path, was, now });
  }
  function override(list: string[], { name }: Replacement, path: string[], value: string): void {
    // A tool whose version the project overrides cannot also have a list.
    if (typeof valueAt(manifest, [...list, ...path.slice(0, -1)]) !== 'string') set([...list, ...path], value);
    // An override of the project's own would bring the original back.
    if (path[0].startsWith(`${name}@`) && typeof valueAt(manifest, [...list, name]) === 'string')
      set([...list, name], value);
  }

  for (const { name } of replacements) {
    const sections = sectionsWith(name, manifest);
    for (const section of sections.length > 0 ? sections : ['devDependencies'])
      set([section, name], `file:${HOME}/${name}`);
  }
  if (isNeededToRun(replacements, manifest) && manifest.dependencies?.rewc === undefined) {
    set(['dependencies', 'rewc'], rewc);
    set(['devDependencies', 'rewc'], undefined);
  } else if (sectionsWith('rewc', manifest).length === 0) set(['devDependencies', 'rewc'], rewc);
  for (const replacement of replacements) {
    for (const { path, npm, pnpm } of overridesFor(replacement, manifest)) {
      override(['overrides'], replacement, path, npm);
      if (hasPnpmField) override(['pnpm', 'overrides'], replacement, [path.join('>')], pnpm);
    }
  }
  return edits;
}
