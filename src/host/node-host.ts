import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { SandboxTimeout, type EntryKind, type Host, type Sandbox } from '../source/host.js';
import { attempt, Disk, realPathOf } from './disk.js';

/** Plain data, from which every thread makes the same host. */
export interface HostOptions {
  cwd?: string;
  /** For untrusted source, the real paths of all the files and folders that may be read, written or removed. */
  bounds?: string[];
  appsDirectory?: string;
}

export interface NodeHost extends Host {
  readonly disk: Disk;
  realPathOf(path: string): string;
}

export function createNodeHost({ cwd = process.cwd(), bounds, appsDirectory }: HostOptions = {}): NodeHost {
  const disk = new Disk(bounds);
  function kindOf(path: string): EntryKind | undefined {
    const stats = disk.stat(path);
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'directory' : undefined;
  }
  return {
    workingDirectory: cwd,
    appsDirectory: appsDirectory ?? resolve(process.env.REWC_APPS || join(homedir(), '.local/share/rew')),
    disk,
    readFile: (path) => (kindOf(path) === 'file' ? attempt(() => disk.read(path)) : undefined),
    kindOf,
    list: (path) => attempt(() => disk.list(path).map(({ name }) => name)) ?? [],
    realPathOf: (path) => realPathOf(path),
    refuses: bounds && ((path) => !disk.allows(path)),
    createSandbox,
  };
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
