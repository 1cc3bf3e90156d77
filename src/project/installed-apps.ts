import { join, relative, sep } from 'node:path';
import { missingAppFile, notAnApp, privateApp } from '../diagnostics/catalog/modules.js';
import type { Problem } from '../diagnostics/define.js';
import { readApp, type App } from './app.js';
import type { Compilation } from './compilation.js';
import { isWithin } from './output-paths.js';
import { resolvePath } from './specifiers.js';

/** The root of the installed app that `a.b` or `a.b/anything` names, if there is one. */
export function installedRoot(specifier: string, { host, files }: Compilation): string | undefined {
  const [name] = specifier.split('/');
  if (!/^\w[\w.-]*$/.test(name)) return undefined;
  const root = join(host.appsDirectory, name, 'app');
  return files.kindOf(root) === 'directory' ? root : undefined;
}

/** The root of the installed app that holds a file, if one does. */
export function installedRootAround(path: string, { host }: Compilation): string | undefined {
  if (!isWithin(host.appsDirectory, path)) return undefined;
  const [name, folder] = relative(host.appsDirectory, path).split(sep);
  return folder === 'app' ? join(host.appsDirectory, name, folder) : undefined;
}

/** The installed app that a specifier names, why it cannot be used, or undefined if none is installed. */
export function openInstalledApp(specifier: string, compilation: Compilation): App | Problem | undefined {
  const root = installedRoot(specifier, compilation);
  if (!root) return undefined;
  const [name] = specifier.split('/');
  const app = readApp(root, compilation.files, (diagnostic) => compilation.reporter.add(diagnostic));
  if (!app) return notAnApp(name);
  return app.private && !isWithin(root, compilation.path) ? privateApp(name) : app;
}

/** The file that `a.b`, `a.b/entry` or `a.b/file.coffee` means, why there is none, or undefined with no such app. */
export function resolveInApp(specifier: string, compilation: Compilation): string | Problem | undefined {
  const app = openInstalledApp(specifier, compilation);
  if (!app || 'code' in app) return app;
  const inside = specifier.split('/').slice(1).join('/');
  const path = inside ? (app.entries.get(inside) ?? join(app.root, inside)) : app.main;
  const file = isWithin(app.root, path) ? resolvePath(path, compilation.files) : undefined;
  return file ?? missingAppFile(app.packageName, relative(app.root, path), [...app.entries.keys()]);
}
