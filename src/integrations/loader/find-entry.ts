import { realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { aboutFile } from '../../build/problems.js';
import * as problems from '../../diagnostics/catalog/run.js';
import type { Problem } from '../../diagnostics/define.js';
import { createNodeHost } from '../../host/node-host.js';
import { APP_FILE, readApp, type App } from '../../project/app.js';
import { resolvePath } from '../../project/specifiers.js';
import { isHeader } from '../../source/extensions.js';
import { Files } from '../../source/files.js';
import { CompileError } from '../compile-error.js';

function refuse(path: string, problem: Problem): never {
  throw new CompileError([aboutFile(path, problem)]);
}

/** The real path of the file that a file, a folder or an installed app's name starts. Throws if there is none. */
export function findEntry(name: string, entry: string | undefined): string {
  const host = createNodeHost();
  const files = new Files(host);
  const path = resolve(basename(name) === APP_FILE ? dirname(name) : name);
  const found = resolvePath(path, files);
  const root = found || files.kindOf(path) ? path : join(host.appsDirectory, name, 'app');
  const app = readApp(root, files, (diagnostic) => {
    throw new CompileError([diagnostic]);
  });
  if (app) return realpathSync(entryOf(app, entry, files));

  const file = found ?? resolvePath(join(path, 'main'), files);
  if (!file) refuse(path, files.kindOf(path) ? problems.noMainFile(name) : problems.nothingToRun(name));
  if (entry !== undefined) refuse(path, problems.entryWithoutApp(name));
  if (isHeader(file)) refuse(file, problems.notRunnable(name));
  return realpathSync(file);
}

function entryOf({ root, packageName, main, entries }: App, entry: string | undefined, files: Files): string {
  const manifest = join(root, APP_FILE);
  const path =
    entry === undefined
      ? main
      : (entries.get(entry) ?? refuse(manifest, problems.unknownEntry(packageName, entry, [...entries.keys()])));
  return resolvePath(path, files) ?? refuse(manifest, problems.missingEntryFile(packageName, relative(root, path)));
}
