import { createRequire, isBuiltin, Module } from 'node:module';
import { dirname, join, parse, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { runtimeFolder } from '../../build/runtime-files.js';
import type { openModule } from '../../runtime/modules/record.js';
import { isSource } from '../../source/extensions.js';
import type { Surroundings } from '../../stepping/machine.js';

/** The program begins by calling this with a loader of its own copy of the runtime. */
export const USE_RUNTIME = 'rewc$useRuntime';

/** What Node gives to the module that a process is started on. */
export function surroundingsOf(filename: string, globals: Record<string, unknown>): Surroundings {
  const module = Object.assign(new Module('.'), { filename, path: dirname(filename) });
  const nodeRequire = createRequire(filename);
  const runtime = runtimeFolder();
  let loadRuntime: (name: string) => object;

  function require(specifier: string): unknown {
    if (!specifier.startsWith(runtime + sep)) return nodeRequire(specifier);
    const { dir, name } = parse(relative(runtime, specifier));
    const exports = loadRuntime(join(dir, name).replaceAll(sep, '/'));
    if (!('openModule' in exports)) return exports;
    const open = exports.openModule as typeof openModule;
    const openAsEntry: typeof openModule = (path, facts) => open(path, { ...facts, entry: true });
    return { ...exports, openModule: openAsEntry };
  }

  return {
    self: module.exports,
    variables: {
      [USE_RUNTIME]: (load: typeof loadRuntime) => (loadRuntime = load),
      require: Object.assign(require, nodeRequire, { main: module }),
      module,
      exports: module.exports,
      __filename: filename,
      __dirname: module.path,
      ...globals,
    },
    async importModule(given, options) {
      const specifier = String(given);
      const isUrl = isBuiltin(specifier) || /^(?:file|data):/.test(specifier);
      const url = isUrl ? specifier : pathToFileURL(nodeRequire.resolve(specifier)).href;
      // Only `require` has been taught to compile.
      if (url.startsWith('file:') && isSource(fileURLToPath(url))) {
        const exports = nodeRequire(fileURLToPath(url)) as { __esModule?: boolean } | undefined;
        return exports?.__esModule ? exports : { ...exports, default: exports };
      }
      const isJson = (options as ImportCallOptions | undefined)?.with?.type === 'json';
      return isJson ? import(url, { with: { type: 'json' } }) : import(url);
    },
  };
}
