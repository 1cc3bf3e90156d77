// What `rewc init` says of `--replace-coffee` and `--restore-coffee`.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestorsOf } from '../../build/paths.js';
import { displayPath } from '../../diagnostics/render.js';
import { createNodeHost } from '../../host/node-host.js';
import { PNPM_SETTINGS } from '../../integrations/init/switch/pnpm.js';
import { HOME, type Edit } from '../../integrations/init/switch/record.js';
import { switchProject } from '../../integrations/init/switch/replace.js';
import { restoreProject } from '../../integrations/init/switch/restore.js';
import { RELEASES } from '../../integrations/stand-in/versions.js';
import { manifestFrom } from '../../project/manifest.js';
import { readText } from '../../project/read-text.js';
import { stdout } from '../terminal.js';

const show = (...parts: string[]): string => displayPath(join(...parts));

const say = (line: string): void => stdout.write(`${line}\n`);

const manifestIn = (folder: string): Record<string, unknown> =>
  manifestFrom(readText(createNodeHost(), join(folder, 'package.json')));

export function replaceCoffee(root: string): void {
  const { replacements, edits, insertions, tarball, isRepeat } = switchProject(root);
  for (const { name, major, olderSeries } of replacements) {
    const verb = isRepeat ? 'Refreshed' : 'Created';
    const release = `${name} ${RELEASES[major].version}${olderSeries ? ` (the project had ${olderSeries})` : ''}`;
    say(`${verb} ${show(root, HOME, name)}, a package through which rewc stands for ${release}`);
  }
  if (tarball) say(`Created ${show(root, HOME, tarball)}, a copy of this rewc, since the project had none`);
  sayEdits(root, edits);
  for (const { name } of insertions) say(`Added to ${show(root, name)}`);

  if (edits.some(({ path }) => path[0] === 'dependencies') && !manifestIn(root).private)
    say(`Note: CoffeeScript is one of the dependencies, so if this package is published, it must include ${HOME}.`);
  const workspace = ancestorsOf(dirname(root)).find(
    (folder) => existsSync(join(folder, PNPM_SETTINGS)) || manifestIn(folder).workspaces,
  );
  if (workspace)
    say(
      `Note: overrides count only at a workspace's top. For tools too: rewc init ${show(workspace)} --replace-coffee`,
    );
  say(`Next${placeOf(root)}: ${managerOf(root)} install. Then commit ${HOME} with package.json and the lock file.`);
  say(`To undo: rewc init --restore-coffee, then ${managerOf(root)} install`);
}

export function restoreCoffee(root: string): void {
  sayEdits(root, restoreProject(root));
  say(`Removed the stand-in from ${show(root, HOME)}`);
  say(`Next${placeOf(root)}: ${managerOf(root)} install`);
}

function sayEdits(root: string, edits: Edit[]): void {
  if (edits.length > 0) say(`Changed ${show(root, 'package.json')}:`);
  for (const { path, was, now } of edits) {
    const [before, after] = [was, now].map((value) => (value === undefined ? '(none)' : JSON.stringify(value)));
    say(`  ${path.join(' > ')}: ${before} -> ${after}`);
  }
}

const placeOf = (root: string): string => (show(root) === '.' ? '' : `, in ${show(root)}`);

const managerOf = (root: string): string =>
  existsSync(join(root, 'pnpm-lock.yaml')) ? 'pnpm' : existsSync(join(root, 'yarn.lock')) ? 'yarn' : 'npm';
