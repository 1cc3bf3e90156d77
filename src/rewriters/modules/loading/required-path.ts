// The path in a `require`. It names a built file only if the build writes that file. Otherwise Node completes the path,
// and finds what another build, a hook such as `coffeescript/register`, or the user supplies.
import { posix } from 'node:path';
import type { Resolution } from '../../../analysis/resolve.js';
import type { Compilation } from '../../../project/compilation.js';
import { installedRootAround } from '../../../project/installed-apps.js';
import { rootOf } from '../../../project/output-paths.js';
import { isSource } from '../../../source/extensions.js';
import { pathTo } from './locations.js';

function isWritten(path: string, compilation: Compilation): boolean {
  const { target, host } = compilation;
  if (target.kind !== 'folder') return false;
  if (rootOf(target, path)) return host.writes?.(path) ?? true;
  return isSource(path) || installedRootAround(path, compilation) !== undefined;
}

export function requiredPath(
  written: string,
  found: Extract<Resolution, { kind: 'file' | 'external' }>,
  compilation: Compilation,
): string {
  const { kind } = compilation.target;
  const path = found.kind === 'file' ? pathTo(found.path, compilation) : found.specifier;
  // These two load the file that was found. Node adds no other ending than `.js`, so any other has to be named.
  if (kind === 'loader' || kind === 'bundler' || !path.endsWith('.js') || written.endsWith('.js')) return path;
  const stem = path.slice(0, -'.js'.length);
  const leadsThere = [posix.join(written), posix.join(written, 'index')].includes(posix.join(stem));
  // Code that people keep stays as they wrote it.
  if (leadsThere && compilation.options.draft) return written;
  if (found.kind === 'file' && isWritten(found.path, compilation)) return path;
  if (leadsThere) return written;
  // `./x.coffee` loses its ending, so that it finds `x.js` if another build makes that, and else the source.
  return found.kind === 'external' || isSource(found.path) ? stem : path;
}
