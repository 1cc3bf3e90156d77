import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Location as EsbuildLocation, PartialMessage, Plugin, PluginBuild } from 'esbuild';
import { createEsbuildPlugin } from 'unplugin';
import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';
import { displayPath } from '../diagnostics/render.js';
import { createNodeHost } from '../host/node-host.js';
import { resolvePath } from '../project/specifiers.js';
import { SOURCE_ENDING } from '../runtime/modules/file-types.js';
import { SOURCE_EXTENSIONS } from '../source/extensions.js';
import { Files } from '../source/files.js';
import { BundleCompiler, PLUGIN_NAME } from './bundlers/compiler.js';
import type { PluginOptions } from './bundlers/options.js';
import { withInlineMap } from './inline-map.js';

/** esbuild's own, which setting the option would replace. */
const DEFAULT_EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.css', '.json'];

/** esbuild counts columns in bytes, from 0. */
function locate(location: Location, root: string): Partial<EsbuildLocation> {
  const { file, line, column, endLine, endColumn, excerpt } = location;
  const place = { file: displayPath(file, root), line };
  if (excerpt?.column !== 1) return { ...place, column: column - 1 };
  const bytesBefore = (end: number): number => Buffer.byteLength(excerpt.text.slice(0, end - 1));
  const length = bytesBefore(endLine === line ? endColumn : Infinity) - bytesBefore(column);
  return { ...place, column: bytesBefore(column), length, lineText: excerpt.text };
}

function messageOf(diagnostic: Diagnostic, root: string): PartialMessage {
  const { code, message, help, notes = [] } = diagnostic;
  const located = notes.map((note) => ({ text: note.message, location: locate(note, root) }));
  return {
    text: `${code}: ${message}`,
    location: locate(diagnostic, root),
    notes: help ? [{ text: help }, ...located] : located,
  };
}

/** Lets esbuild bundle source files. */
export default function rewc(options?: PluginOptions): Plugin {
  const compiler = new BundleCompiler(options);

  // unplugin's `load` hook would drop the source line and the notes of a message.
  function setup({ initialOptions, onStart, onResolve, onLoad }: PluginBuild): void {
    const root = (compiler.root = initialOptions.absWorkingDir ?? process.cwd());
    const extensions = initialOptions.resolveExtensions ?? DEFAULT_EXTENSIONS;
    initialOptions.resolveExtensions = [...new Set([...extensions, ...SOURCE_EXTENSIONS])];

    const entries = new Set<string>();
    onStart(() => compiler.forget());
    onResolve({ filter: /./ }, ({ kind, path, resolveDir }) => {
      const entry = kind === 'entry-point' && resolvePath(resolve(resolveDir, path), new Files(createNodeHost()));
      if (entry) entries.add(realpathSync(entry));
      return undefined;
    });
    onLoad({ filter: SOURCE_ENDING, namespace: 'file' }, ({ path }) => {
      const { code, map, errors, warnings, watched } = compiler.compile(path, entries.has(realpathSync(path)));
      return {
        contents: withInlineMap(code, map),
        // JSX that passes through is esbuild's to compile.
        loader: 'jsx',
        resolveDir: dirname(path),
        errors: errors.map((each) => messageOf(each, root)),
        warnings: warnings.map((each) => messageOf(each, root)),
        watchFiles: [path, ...watched.file, ...watched.missing],
        watchDirs: watched.directory,
      };
    });
  }
  return createEsbuildPlugin<undefined>(() => ({ name: PLUGIN_NAME, esbuild: { setup } }))();
}
