import { compileFile } from './compiler/compile.js';
import type { CompileResult } from './compiler/result.js';
import { createNodeHost } from './host/node-host.js';
import type { CompileOptions } from './project/options.js';

export type { CompileResult, SourceMap } from './compiler/result.js';
export type { Diagnostic } from './diagnostics/diagnostic.js';
export type { CompileOptions } from './project/options.js';

/** Compiles one file's source. Bad source gives diagnostics, never an exception. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  const { code, map, diagnostics, dependencies } = compileFile(source, options, createNodeHost());
  return { code, map, diagnostics, dependencies };
}
