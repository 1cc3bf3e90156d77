import { readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { SandboxTimeout, type EntryKind, type Host, type Sandbox } from '../source/host.js';

export function createNodeHost(workingDirectory: string = process.cwd()): Host {
  return {
    workingDirectory,
    appsDirectory: resolve(process.env.REWC_APPS || join(homedir(), '.local/share/rew')),
    readFile: (path) => (kindOf(path) === 'file' ? attempt(() => readFileSync(path)) : undefined),
    kindOf,
    list: (path) => attempt(() => readdirSync(path).sort()) ?? [],
    createSandbox,
  };
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function kindOf(path: string): EntryKind | undefined {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
  return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'directory' : undefined;
}

function createSandbox(): Sandbox {
  // Promise callbacks run inside the time limit too.
  const context = createContext(Object.create(null) as object, { microtaskMode: 'afterEvaluate' });
  return {
    run(script, timeLimitMs) {
      try {
        return runInContext(script, context, { timeout: timeLimitMs });
      } catch (error) {
        const timedOut = (error as NodeJS.ErrnoException | null)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
        throw timedOut ? new SandboxTimeout() : error;
      }
    },
  };
}

/** Keeps a promise that compile-time code rejected and left behind from ending the process, which must be rewc's own. */
export function ignoreSandboxRejections(): void {
  process.on('unhandledRejection', (reason, promise) => {
    // A sandbox has a Promise of its own.
    if (promise instanceof Promise) throw reason;
  });
}
