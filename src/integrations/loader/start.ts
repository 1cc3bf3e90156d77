import { Module, syncBuiltinESMExports } from 'node:module';
import { fileURLToPath } from 'node:url';
import threads, { type WorkerOptions } from 'node:worker_threads';
import type { CommandOptions, Settings } from '../../build/settings/settings.js';
import { isSource } from '../../source/extensions.js';
import { formatOf } from './format.js';
import { installLoader, reportUncaughtErrors, type Report } from './install.js';
import { HANDOVER_VARIABLE, type Handover } from './messages.js';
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

const isJavaScript = (path: string): boolean => /\.[cm]?js$/.test(path);

/** The program's file, if only the command says that it is source, as with a script that has no ending. */
const scriptOf = ({ path }: Program): string | undefined => (isJavaScript(path) || isSource(path) ? undefined : path);

/**
 * Gives the flag with which another process or thread gets the same loader. It is not `--import`, under which
 * `--inspect-brk` stops inside Node, before a CommonJS entry is there to take breakpoints.
 */
function handOver(program: Program): string {
  const handover: Handover = { options: program.options, script: scriptOf(program) };
  process.env[HANDOVER_VARIABLE] = JSON.stringify(handover);
  return `--require=${fileURLToPath(new URL('./inherit.js', import.meta.url))}`;
}

/** Hands this process to the program once the command has returned, so its input, signals and status are its own. */
export function runHere(program: Program, report: Report): void {
  const { path, args, settings } = program;
  reportUncaughtErrors(report);
  const hookImport = installLoader(settings, report, scriptOf(program));
  process.argv.splice(1, Infinity, path, ...args);
  const flag = handOver(program);
  // `fork` passes these on.
  process.execArgv.push(flag);
  passOnToWorkers(flag);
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

/** A worker inherits only the flags that the process was really started with. */
function passOnToWorkers(flag: string): void {
  threads.Worker = class Worker extends threads.Worker {
    constructor(file: string | URL, options: WorkerOptions = {}) {
      super(file, { ...options, execArgv: options.execArgv ?? [flag] });
    }
  };
  syncBuiltinESMExports();
}

/** Starts the program in a process that Node opens to a debugger, and ends as it does. */
export async function runUnderInspector(program: Program, flag: string): Promise<number> {
  const { spawn } = await import('node:child_process');
  const child = spawn(process.execPath, [flag, handOver(program), program.path, ...program.args], {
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
