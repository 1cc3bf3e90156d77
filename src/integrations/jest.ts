// A transformer for Jest.
import { digest } from '../build/digest.js';
import { isError } from '../build/problems.js';
import { runtimeFolder } from '../build/runtime-files.js';
import { checkOptions } from '../build/settings/check-options.js';
import { compileOptionsOf, type ProjectSettings } from '../build/settings/settings.js';
import { compileFile } from '../compiler/compile.js';
import type { SourceMap } from '../compiler/result.js';
import { createNodeHost } from '../host/node-host.js';
import { withAbsoluteSources } from './bundlers/compiler.js';
import { CompileError } from './compile-error.js';
import { withInlineMap } from './inline-map.js';
import { readSettings } from './settings.js';

/** Laid over the project's settings. */
export type JestOptions = Pick<
  ProjectSettings,
  'std' | 'define' | 'headers' | 'compileTimeCode' | 'jsxRuntime' | 'backend' | 'edition' | 'coffee'
>;

/** The part of what Jest passes that matters here. */
interface TransformOptions {
  config: { rootDir: string };
  instrument?: boolean;
  /** Whether Jest will load the file as an ES module. */
  supportsStaticESM?: boolean;
}

interface Transformed {
  code: string;
  map?: SourceMap;
}

interface Transformer {
  getCacheKey(source: string, path: string, options: TransformOptions): string;
  process(source: string, path: string, options: TransformOptions): Transformed;
}

function createTransformer(given: JestOptions = {}): Transformer {
  const overrides = checkOptions(given);

  function transform(source: string, filename: string, { config, supportsStaticESM }: TransformOptions): Transformed {
    const { settings } = readSettings({ ...overrides, cwd: config.rootDir });
    const options = compileOptionsOf(settings, { kind: 'loader', runtimeFolder: runtimeFolder() });
    const format = supportsStaticESM ? 'esm' : 'cjs';
    const result = compileFile(source, { ...options, filename, format, sourceMap: true }, createNodeHost());
    if (result.diagnostics.some(isError)) throw new CompileError(result.diagnostics);
    const map = result.map ? withAbsoluteSources(result.map, filename) : undefined;
    return { code: withInlineMap(result.code, map ?? null), map };
  }

  // Only compiling shows which headers and neighbours a file depends on, so the key is made from the output.
  let keyed: { source: string; path: string; isEsm?: boolean; output: Transformed } | undefined;
  return {
    getCacheKey(source, path, options) {
      keyed = { source, path, isEsm: options.supportsStaticESM, output: transform(source, path, options) };
      return digest(`${path}\n${options.instrument}\n${keyed.output.code}`);
    },
    process(source, path, options) {
      const last = keyed;
      keyed = undefined;
      const isSame = last?.source === source && last.path === path && last.isEsm === options.supportsStaticESM;
      return isSame ? last.output : transform(source, path, options);
    },
  };
}

const transformer: { createTransformer(options?: JestOptions): Transformer } = { createTransformer };

export default transformer;
