import { basename, dirname, sep } from 'node:path';
import type picomatch from 'picomatch';
import { isWithin } from '../project/output-paths.js';
import { loadPackage } from '../source/load-package.js';
import type { Layout } from './layout.js';
import { TEMPORARY_NAME } from './output/atomic-writer.js';
import { RECORD_NAMES } from './output/record.js';
import { toPortable } from './paths.js';
import type { Settings } from './settings/settings.js';

/** The backups, swap files and locks of Vim, Emacs, JetBrains, Kate, GNOME, merge tools, macOS and Windows. */
const DROPPING =
  /~$|^#.*#$|^\.#|^\..*\.sw[a-p]$|\.(swp|swo|swx|kate-swp|crswap|bak|orig|rej|tmp)$|___jb_\w+___$|^4913$|^\._|^\.goutputstream-|^(\.DS_Store|Thumbs\.db|desktop\.ini)$/;

type IgnoreSettings = Pick<Settings, 'ignore' | 'root' | 'cwd'>;

export type Skip = (path: string, isFolder: boolean) => boolean;

/** Tells which entries of a source folder are no part of the build. */
export function createSkip(settings: Settings, { inputs, target }: Layout): Skip {
  const isIgnored = createIgnore(settings, inputs);
  return (path, isFolder) => {
    const name = basename(path);
    if (isIgnored(path)) return true;
    if (isFolder)
      return name[0] === '.' || name === 'node_modules' || path === target.outDir || path === settings.cacheDir;
    return DROPPING.test(name) || RECORD_NAMES.includes(name) || TEMPORARY_NAME.test(name);
  };
}

/** Whether a file in an input folder is one that no import brings in: it is ignored, or belongs to a package. */
export function isExcluded(path: string, settings: IgnoreSettings, { inputs }: Pick<Layout, 'inputs'>): boolean {
  const isIgnored = createIgnore(settings, inputs);
  const input = inputs.find((each) => isWithin(each, path)) ?? path;
  for (let at = path; at !== input; at = dirname(at)) if (isIgnored(at) || basename(at) === 'node_modules') return true;
  return false;
}

/** A glob may start at the project's folder or at the input's. One with no slash matches a name at any depth. */
function createIgnore({ ignore, root, cwd }: IgnoreSettings, inputs: string[]): (path: string) => boolean {
  if (ignore.length === 0) return () => false;
  const matcherOf = (globs: string[]): ((path: string) => boolean) => {
    const anchored = globs
      .map((glob) => glob.replaceAll(sep, '/').replace(/\/+$/, ''))
      .map((glob) => (glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`));
    return loadPackage<typeof picomatch>('picomatch')(anchored, { dot: true });
  };
  const excludes = matcherOf(ignore.filter((glob) => glob[0] !== '!'));
  const includes = matcherOf(ignore.filter((glob) => glob[0] === '!').map((glob) => glob.slice(1)));
  const bases = [...new Set([root, cwd, ...inputs])];
  return (path) => {
    const names = bases.filter((base) => base !== path && isWithin(base, path)).map((base) => toPortable(base, path));
    return names.some((name) => excludes(name)) && !names.some((name) => includes(name));
  };
}
