// The worker that compiles. It lives for as long as the page, unless compile-time code hangs it.
import { basename } from 'node:path';
import { compileFile } from '../../../compiler/compile.js';
import { expandSource } from '../../../compiler/expand.js';
import type { CompileResult } from '../../../compiler/result.js';
import type { InternalOptions } from '../../../project/options.js';
import { PROJECT_FOLDER, RUNNABLE, type Compiled, type CompileRequest, type Script } from '../../protocol.js';
import { sendToPage, servePage } from '../channel.js';
import { createMemoryHost } from './memory-host.js';

/** What `rewc build` writes, which imports the runtime instead of holding it. */
const READABLE: InternalOptions = {
  format: 'esm',
  target: { kind: 'folder', outDir: '/dist', roots: [PROJECT_FOLDER], extension: '.js' },
};

function scriptOf({ code, map }: CompileResult, path: string): Script | undefined {
  if (!map) return undefined;
  return {
    code,
    mappings: map.mappings,
    sourceIndex: map.sources.findIndex((source) => basename(source) === basename(path)),
  };
}

function compile({ project: { entry, files, options }, withListing }: CompileRequest): Compiled {
  const host = createMemoryHost(files);
  const named = { ...options, filename: entry };
  const result = compileFile(files[entry], { ...named, ...RUNNABLE }, host);
  const compiled = { diagnostics: result.diagnostics, script: scriptOf(result, entry) };
  if (!withListing) return compiled;
  const module = compiled.script && scriptOf(compileFile(files[entry], { ...named, ...READABLE }, host), entry);
  return { ...compiled, listing: { module, expansion: expandSource(files[entry], named, host).text } };
}

servePage((request: CompileRequest) => sendToPage(compile(request)));
