import { createRequire } from 'node:module';
import { join } from 'node:path';
import { attempt } from '../../host/disk.js';

/** A project that must keep an older version for other tools installs this one under the second name. */
const NAMES = ['typescript', 'typescript-7'];

export interface TypeScript {
  version: string;
  /** Loads one of its exports, such as `async`. */
  load<Exports>(name: string): Exports;
  /** The path of its `package.json`. */
  manifest: string;
}

function hasContentMappers(version: string): boolean {
  const [major, minor] = version.split('.').map(Number);
  return major > 7 || (major === 7 && minor >= 1);
}

/** The project's TypeScript, or else the version of one that is too old. Runs none of its code. */
export function findTypeScript(folders: string[]): TypeScript | string | undefined {
  let tooOld: string | undefined;
  for (const folder of folders) {
    const require = createRequire(join(folder, 'package.json'));
    for (const name of NAMES) {
      const manifest = attempt(() => require.resolve(`${name}/package.json`));
      const version = manifest && attempt(() => String((require(manifest) as { version: unknown }).version));
      if (!manifest || !version) continue;
      if (hasContentMappers(version))
        return { version, manifest, load: <Exports>(path: string) => require(`${name}/${path}`) as Exports };
      tooOld ??= version;
    }
  }
  return tooOld;
}
