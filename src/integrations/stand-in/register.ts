// `coffeescript/register`.
import type * as ChildProcess from 'node:child_process';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { loadPackage } from '../../source/load-package.js';
import { codeIn, type CoffeeModule } from './evaluate.js';
import { patchStackTraceIfFree } from './stack-traces.js';
import type { CoffeeOptions, StandIn } from './types.js';

const { extensions } = createRequire(import.meta.url);

/** Until `register`, Node would take these files for JavaScript. */
export function explainUnregistered({ api }: StandIn, packageName: string): void {
  for (const ending of api.FILE_EXTENSIONS) {
    extensions[ending] ??= () => {
      throw new Error(`To require ${ending} files, call CoffeeScript.register() or require ${packageName}/register.`);
    };
  }
}

export function register(standIn: StandIn): void {
  const { api, major } = standIn;
  patchStackTraceIfFree();
  function load(module: NodeJS.Module, filename: string): unknown {
    const compiled =
      major === 1
        ? api._compileFile(filename, false, true)
        : api._compileFile(filename, { ...optionsFor(module), inlineMap: true });
    return (module as CoffeeModule)._compile(codeIn(compiled), filename);
  }
  for (const ending of api.FILE_EXTENSIONS) extensions[ending] = load;
  forkThroughCoffee(standIn);
}

/** `coffee --transpile` leaves its options on the main module. */
function optionsFor(module: NodeJS.Module): CoffeeOptions | undefined {
  let root = module;
  while (root.parent) root = root.parent;
  return (module as CoffeeModule).options ?? (root as CoffeeModule).options;
}

function forkThroughCoffee({ api, folder }: StandIn): void {
  const childProcess = loadPackage<typeof ChildProcess>('node:child_process');
  const fork = childProcess.fork as (...args: unknown[]) => ChildProcess.ChildProcess;
  childProcess.fork = (path: string | URL, ...rest: unknown[]) => {
    if (typeof path !== 'string' || !api.helpers.isCoffee(path)) return fork(path, ...rest);
    const [args, options] = Array.isArray(rest[0]) ? rest : [[], rest[0] ?? rest[1]];
    return fork(join(folder, 'bin/coffee'), [path, ...(args as string[])], options);
  };
  syncBuiltinESMExports();
}
