import { dirname } from 'node:path';
import { compileFile, type InternalResult } from '../compiler/compile.js';
import type { InternalOptions } from '../project/options.js';
import { specifierFrom } from '../project/output-paths.js';
import { isSource } from '../source/extensions.js';
import type { Host } from '../source/host.js';
import { builtPathOf } from './protocol.js';

const RUNNABLE: InternalOptions = { format: 'cjs', bare: true, sourceMap: true, target: { kind: 'alone' } };

/** Compiles a file, and then every source file that it loads, to run in a worker. The results are keyed by path. */
export function compileProgram(
  entry: string,
  content: Uint8Array | string,
  options: InternalOptions,
  host: Host,
): Map<string, InternalResult> {
  const compile = (filename: string, text: Uint8Array | string): InternalResult =>
    compileFile(text, { ...options, ...RUNNABLE, filename }, host);
  const results = new Map([[entry, compile(entry, content)]]);
  for (const [importer, { code, dependencies }] of results) {
    for (const path of dependencies) {
      // A file that is only included is a dependency too, but the code does not name it.
      const isLoaded = isSource(path) && code.includes(specifierFrom(dirname(importer), builtPathOf(path)));
      const text = isLoaded && !results.has(path) ? host.readFile(path) : undefined;
      if (text !== undefined) results.set(path, compile(path, text));
    }
  }
  return results;
}
