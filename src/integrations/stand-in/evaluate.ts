// `run` and `eval`.
import { realpathSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { dirname, resolve } from 'node:path';
import { createContext, isContext, runInContext, runInThisContext } from 'node:vm';
import { unnamedFile } from './compile.js';
import type { CoffeeOptions, EvalOptions, MappedCode, StandIn } from './types.js';

export interface CoffeeModule extends NodeJS.Module {
  /** The options for the files that it loads, and for those that they load. */
  options?: CoffeeOptions;
  _compile(code: string, filename: string): unknown;
}

const packageFoldersFrom = (folder: string): string[] =>
  (Module as unknown as { _nodeModulePaths(folder: string): string[] })._nodeModulePaths(folder);

export const codeIn = (compiled: string | MappedCode): string =>
  typeof compiled === 'string' ? compiled : compiled.js;

/** Runs code as the process's main module, so that `require.main is module` holds in it. */
export function run(code: string, options: CoffeeOptions, { api, major }: StandIn): unknown {
  const path = options.filename ? realpathSync(options.filename) : undefined;
  const filename = path ?? unnamedFile(major);
  const js = codeIn(api.compile(code, { ...options, filename: major === 1 ? path : filename, inlineMap: true }));
  // Under an ES module there is none.
  const main = (process.mainModule ??= new Module('.')) as CoffeeModule;
  main.filename = process.argv[1] = filename;
  main.path = path ? dirname(path) : realpathSync('.');
  main.paths = packageFoldersFrom(main.path);
  main.options = options;
  return main._compile(js, filename);
}

/** Gives the value of the last expression. With no `sandbox`, the code's variables are global. */
export function evaluate(source: string, options: EvalOptions, { api }: StandIn): unknown {
  const code = source.trim();
  if (!code) return undefined;
  const { sandbox, filename } = options;
  const js = codeIn(api.compile(code, { ...options, bare: true, inlineMap: options.inlineMap || !!filename }));
  const place = { __filename: filename || 'eval', __dirname: dirname(filename || 'eval') };
  if (sandbox) {
    const context = isContext(sandbox) ? sandbox : createContext({ ...sandbox });
    return runInContext(js, Object.assign(context, place, { global: context, root: context, GLOBAL: context }));
  }
  Object.assign(globalThis, place);
  if (!('module' in globalThis || 'require' in globalThis))
    Object.assign(globalThis, commonJsNames(place.__filename, options.modulename || 'eval'));
  return runInThisContext(js);
}

/** Files are found from `filename`, and packages from the working folder. */
export function commonJsNames(filename: string, id: string): { module: NodeJS.Module; require: NodeJS.Require } {
  const module = Object.assign(new Module(id), { filename, paths: packageFoldersFrom(process.cwd()) });
  const [beside, here] = [createRequire(resolve(filename)), createRequire(resolve('eval'))];
  const locate = (request: string): string => (request.startsWith('.') ? beside : here).resolve(request);
  const require = Object.assign((request: string): unknown => here(locate(request)), here, { resolve: locate });
  return { module, require };
}
