import { CachedCompiler } from '../../build/cached-compiler.js';
import { isError } from '../../build/problems.js';
import { runtimeFolder } from '../../build/runtime-files.js';
import { compileOptionsOf, type Settings } from '../../build/settings/settings.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Format } from '../../project/options.js';
import { CompileError } from '../compile-error.js';
import { withInlineMap } from '../inline-map.js';

export interface LoadedSource {
  /** Ends with its inline map. */
  code: string;
  warnings: Diagnostic[];
  dependencies: string[];
}

const compiler = new CachedCompiler();

/** To be called before files that may have changed are loaded again. */
export const forgetSources = (): void => compiler.forget();

/** Compiles the file at an absolute path, to be run under that path. Throws a `CompileError` if it is wrong. */
export function loadSource(path: string, format: Format, settings: Settings): LoadedSource {
  const target = { kind: 'loader', runtimeFolder: runtimeFolder() } as const;
  const options = { ...compileOptionsOf(settings, target), format, sourceMap: true };
  const { code, map, diagnostics, dependencies } = compiler.compile(path, options, settings);
  if (diagnostics.some(isError)) throw new CompileError(diagnostics);
  // Nobody can act on a warning about a dependency.
  const warnings = /[\\/]node_modules[\\/]/.test(path) ? [] : diagnostics;
  return { code: withInlineMap(code, map), warnings, dependencies };
}
