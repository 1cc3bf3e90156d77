import { readFileSync } from 'node:fs';

export interface Release {
  version: string;
  /** A digest of rewc's own source. */
  build: string;
}

/** Which rewc this is. The package's build writes the file beside the bundles. */
export function readRelease(): Release {
  return JSON.parse(readFileSync(new URL('./release.json', import.meta.url), 'utf8')) as Release;
}
