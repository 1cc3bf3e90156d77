import { homedir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import type { Caller } from '../std/caller.js';
import type { Fields } from '../std/records.js';
import { type OptionCenter, optionCenterAt } from './conf/option-center.js';
import { type StaticFile, staticFileAt } from './conf/static-file.js';

export interface Conf extends OptionCenter {
  optionCenter(name: string, defaults?: Fields): OptionCenter;
  staticFile(name: string, initial?: unknown): StaticFile;
}

function pathInside(folder: string, name: string): string {
  const path = join(folder, name);
  if (!path.startsWith(folder + sep)) throw new Error(`conf cannot use '${name}': it must lie inside ${folder}.`);
  return path;
}

export function confFor({ packageName }: Caller): Conf {
  if (!packageName) {
    throw new Error('conf keeps its data under the name of an app. Add an app.yaml that has `manifest.package`.');
  }
  const folder = pathInside(resolve(process.env.REWC_APPS || join(homedir(), '.local/share/rew')), packageName);

  function pathOf(name: string): string {
    const path = pathInside(folder, name);
    if ((path + sep).startsWith(join(folder, 'app') + sep)) {
      throw new Error(`conf cannot use '${name}': the folder 'app' is kept for the installed app.`);
    }
    return path;
  }

  return {
    ...optionCenterAt(pathOf('_default.yaml')),
    optionCenter: (name, defaults) => optionCenterAt(pathOf(`${name}.yaml`), defaults),
    staticFile: (name, initial) => staticFileAt(pathOf(name), initial),
  };
}
