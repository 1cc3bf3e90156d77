import type { BuildResult } from './build/result.js';
import type { BuildOptions } from './build/settings/settings.js';
import type { Watcher } from './build/watch/watch.js';
import { compileFile } from './compiler/compile.js';
import type { CompileResult } from './compiler/result.js';
import { checkCompileArguments } from './integrations/compile-arguments.js';
import { hostFor } from './integrations/compile-host.js';
import type { CompileOptions } from './project/options.js';

export type { BuildOptions, BuildResult, CompileOptions, CompileResult, Watcher };
export type { SourceMap } from './compiler/result.js';
export type { Diagnostic } from './diagnostics/diagnostic.js';

/** Compiles one file's source. Bad source gives diagnostics, never an exception. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  const checked = checkCompileArguments(source, options);
  const { code, map, diagnostics, dependencies } = compileFile(source, checked, hostFor(checked));
  return { code, map, diagnostics, dependencies };
}

/** Does what `rewc build` does, without printing or exiting. A bad project gives diagnostics, never a rejection. */
export async function build(options?: BuildOptions): Promise<BuildResult> {
  return (await import('./build/build.js')).build(options);
}

/** Builds, then keeps the output current. `onBuild` hears of the first build, and of each that made a difference. */
export function watch(options?: BuildOptions, onBuild?: (result: BuildResult) => void): Watcher {
  const started = import('./build/watch/watch.js').then((loaded) => loaded.watch(options, onBuild));
  return {
    ready: started.then(({ ready }) => ready),
    // `ready` has told why a watcher did not start.
    close: async () => (await started.catch(() => undefined))?.close(),
  };
}
