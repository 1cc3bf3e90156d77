import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { isSource } from '../../source/extensions.js';
import type { Flags } from '../flags.js';
import { UsageError } from '../usage-error.js';
import { buildCommand } from './build.js';

/** A build with `coffee`'s defaults, so that a script needs only the name of the command changed. */
export function coffeeCommand(paths: string[], flags: Flags): Promise<number> {
  if (paths.length === 0 && !flags.stdio) throw new UsageError('name the files or folders to compile');
  const output = flags.outDir ?? flags.output;
  const defaults: Flags = {
    sourceMap: 'none',
    copy: false,
    quiet: !flags.watch,
    besideSources: output === undefined,
    outFile: output !== undefined && namesFile(output, paths) ? resolve(output) : undefined,
  };
  return buildCommand(paths, { ...defaults, ...flags });
}

function namesFile(output: string, paths: string[]): boolean {
  const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  return (
    paths.length === 1 && isSource(paths[0]) && /\.[cm]?jsx?$/.test(output) && !isFolder(output) && !isFolder(paths[0])
  );
}
