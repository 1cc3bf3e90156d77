import { Module } from 'node:module';
import type { CommandOptions, Settings } from '../../build/settings/settings.js';
import { createNodeHost } from '../../host/node-host.js';
import { isJavaScript } from '../../project/summary.js';
import { isSource } from '../../source/extensions.js';
import { flagsFor, passOn, type Handover } from './children.js';
import { formatOf } from './format.js';
import { installLoader, reportUncaughtErrors, type Report } from './install.js';
import type { CompilingModule } from './require-hook.js';

export interface Program {
  path: string;
  args: string[];
  /** What was laid over the project's settings. */
  options: CommandOptions;
  settings: Settings;
}

interface CommonJsLoader {
  _load(path: string, parent: null, isMain: boolean): unknown;
}

/** Matches every form of `import` and of `export ... from`. A false match costs only time. */
const MAY_IMPORT = /\bimport\s*["'(/]|\bfrom\s*["'/]/;

const FORWARDED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'] as const;

/** The program's file, if only the command says that it is source, as with a script that has no ending. */
const scriptOf = ({ path }: Program): string | undefined => (isJavaScript(path) || isSource(path) ? undefined : path);

const handoverOf = (program: Program): Handover => ({
  options: { ...program.options, appsDirectory: createNodeHost().appsDirectory },
  script: scriptOf(program),
});

/** Hands this process to the program once the command has returned, so its input, signals and status are its own. */
export function runHere(program: Program, report: Report): void {
  const { path, args, settings } = program;
  reportUncaughtErrors(report);
  const hookImport = installLoader(settings, report, scriptOf(program));
  process.argv.splice(1, Infinity, path, ...args);
  const handover = handoverOf(program);
  process.execArgv.push(...flagsFor(handover));
  passOn(handover);
  setImmediate(() => (process.exitCode = undefined));
  if (isJavaScript(path) || formatOf(path, settings) === 'esm') {
    hookImport();
    // Under an ES module Node has no `require.main`, and it must not be this command.
    process.mainModule = undefined;
    setImmediate(Module.runMain, path);
  } else {
    beforeFirstImport(hookImport);
    setImmediate((Module as unknown as CommonJsLoader)._load, path, null, true);
  }
}

/** The thread for `import` takes longer to start than a small program does to run, and most CommonJS never needs it. */
function beforeFirstImport(action: () => void): void {
  const prototype = Module.prototype as CompilingModule;
  const compile = prototype._compile;
  let isDue = true;
  prototype._compile = function (code, ...rest) {
    if (isDue && MAY_IMPORT.test(code)) {
      isDue = false;
      action();
    }
    return compile.call(this, code, ...rest);
  };
}

/** Starts the program in a process that Node opens to a debugger, and ends as it does. */
export async function runUnderInspector(program: Program, flag: string): Promise<number> {
  const { spawn } = await import('node:child_process');
  const child = spawn(process.execPath, [flag, ...flagsFor(handoverOf(program)), program.path, ...program.args], {
    stdio: 'inherit',
  });
  const forward = (signal: NodeJS.Signals): void => {
    // A terminal sends Ctrl-C to both processes.
    if (signal !== 'SIGINT' || !process.stdin.isTTY) child.kill(signal);
  };
  for (const signal of FORWARDED_SIGNALS) process.on(signal, forward);
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', (status, signal) => {
      for (const each of FORWARDED_SIGNALS) process.off(each, forward);
      if (signal) process.kill(process.pid, signal);
      resolve(status ?? 1);
    });
  });
}
