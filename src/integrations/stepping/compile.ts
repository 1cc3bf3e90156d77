import { createRequire, SourceMap, type SourceMapPayload } from 'node:module';
import { runtimeFolder } from '../../build/runtime-files.js';
import { compileOptionsOf, type Settings } from '../../build/settings/settings.js';
import { compileFile } from '../../compiler/compile.js';
import { createNodeHost } from '../../host/node-host.js';
import { detachedRuntime } from '../../rewriters/inline-runtime.js';
import { isSource } from '../../source/extensions.js';
import { prepare, type Steppable } from '../../stepping/prepare.js';
import { CompileError } from '../compile-error.js';
import { formatOf } from '../loader/format.js';
import { hookRequire } from '../loader/require-hook.js';
import { USE_RUNTIME } from './surroundings.js';

/** Compiles as `rewc run` does, and lets `require` load the source files that the program may ask for. */
export function compileForStepping(source: string, filename: string, settings: Settings): Steppable {
  const options = compileOptionsOf(settings, { kind: 'loader', runtimeFolder: runtimeFolder() });
  const { code, map, diagnostics, dependencies, needs } = compileFile(
    source,
    { ...options, filename, format: 'cjs', bare: true, sourceMap: true },
    createNodeHost(),
  );
  if (!map) throw new CompileError(diagnostics);

  const directive = formatOf(filename, settings) === 'esm' ? "'use strict';" : '';
  // The machine runs the runtime too, so that it can pause in what the runtime calls, such as a main function.
  const opening = `${USE_RUNTIME}(${detachedRuntime(needs.runtime)});\n(function () {${directive}\n`;
  const shift = opening.split('\n').length - 1;
  const entries = new SourceMap({ ...map, sourceRoot: '' } as SourceMapPayload);
  const program = prepare(
    `${opening}${code.replace(/^#!/, '//')}\n}).call(this);`,
    { path: filename, text: map.sourcesContent[0] },
    ([line, column]) => {
      const entry = entries.findEntry(line - shift, column);
      const isOwn = 'generatedLine' in entry && entry.generatedLine === line - shift;
      return isOwn && entry.originalSource === map.sources[0] ? [entry.originalLine, entry.originalColumn] : undefined;
    },
  );
  if ('severity' in program) throw new CompileError([program]);

  const loadsSource =
    dependencies.some(isSource) || needs.runtime.some((name) => /^(?:modules\/loader|builtins\/serve)/.test(name));
  if (loadsSource && !createRequire(filename).extensions['.coffee']) hookRequire(settings);
  return program;
}
