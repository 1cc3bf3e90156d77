// The worker that compiles. It lives for as long as the page, unless compile-time code hangs it.
import { basename } from 'node:path';
import { compileFile } from '../../compiler/compile.js';
import { expandSource } from '../../compiler/expand.js';
import type { CompileResult } from '../../compiler/result.js';
import type { InternalOptions } from '../../project/options.js';
import { prepare } from '../../stepping/prepare.js';
import { compileProgram } from '../../documents/program.js';
import {
  builtPathOf,
  PROJECT_FOLDER,
  type Compiled,
  type CompileRequest,
  type Script,
} from '../../documents/protocol.js';
import { sendToPage, servePage } from '../channel.js';
import { Mappings } from '../page/mappings.js';
import { createMemoryHost } from './memory-host.js';

/** What `rewc build` writes, which imports the runtime instead of holding it. */
const READABLE: InternalOptions = {
  format: 'esm',
  target: { kind: 'folder', outDir: '/dist', roots: [PROJECT_FOLDER], links: [], extension: '.js' },
};

function scriptOf({ code, map }: CompileResult, path: string): Script | undefined {
  if (!map) return undefined;
  return {
    code,
    mappings: map.mappings,
    sourceIndex: map.sources.findIndex((source) => basename(source) === basename(path)),
  };
}

function expansionOf(...parameters: Parameters<typeof expandSource>): string {
  try {
    return expandSource(...parameters).text;
  } catch {
    // Compiling has met the same error, such as nesting that is too deep, and has reported it.
    return '';
  }
}

function prepareSteps(script: Script, path: string, text: string): ReturnType<typeof prepare> {
  const mappings = new Mappings(script);
  return prepare(script.code, { path, text }, (point) => mappings.sourceOf(point));
}

function compile({ project: { entry, files, options }, withListing, withSteps }: CompileRequest): Compiled {
  const host = createMemoryHost(files);
  const results = [...compileProgram(entry, files[entry], options, host)];
  const diagnostics = results.flatMap(([, result]) => result.diagnostics);
  const script = results.every(([, { map }]) => map) ? scriptOf(results[0][1], entry) : undefined;
  const modules = Object.fromEntries(results.map(([path, { code }]) => [builtPathOf(path), code]));
  const steppable = script && withSteps ? prepareSteps(script, entry, files[entry]) : undefined;
  if (steppable && 'severity' in steppable) return { diagnostics: [...diagnostics, steppable] };
  const runnable = script && { script, program: { entry: builtPathOf(entry), modules, steppable } };
  if (!withListing) return { diagnostics, runnable };

  const named = { ...options, filename: entry };
  const module = script && scriptOf(compileFile(files[entry], { ...named, ...READABLE }, host), entry);
  return { diagnostics, runnable, listing: { module, expansion: expansionOf(files[entry], named, host) } };
}

servePage((request: CompileRequest) => sendToPage(compile(request)));
