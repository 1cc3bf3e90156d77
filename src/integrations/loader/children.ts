// How the processes and threads under `rewc run` come to compile as it does. All is in Node's flags, since the
// environment would reach unrelated programs, and is lost where a child is given its own.
import { createRequire, syncBuiltinESMExports } from 'node:module';
import type { ForkOptions } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import threads, { type WorkerOptions } from 'node:worker_threads';
import type { CommandOptions } from '../../build/settings/settings.js';
import { createNodeHost } from '../../host/node-host.js';
import { resolvePath } from '../../project/specifiers.js';
import { isSource } from '../../source/extensions.js';
import { Files } from '../../source/files.js';

export interface Handover {
  options: CommandOptions;
  /** A file that is source whatever its ending. */
  script?: string;
}

/** `--require` can carry nothing but a path. A condition that no package names changes nothing, in a worker too. */
const DATA_FLAG = '--conditions=rewc-run:';

/** It is not `--import`, under which `--inspect-brk` stops inside Node, before a CommonJS entry can take breakpoints. */
const preloadFlag = (): string => `--require=${fileURLToPath(new URL('./inherit.cjs', import.meta.url))}`;

export const flagsFor = (handover: Handover): string[] => [
  preloadFlag(),
  DATA_FLAG + Buffer.from(JSON.stringify(handover)).toString('base64url'),
];

export function readHandover(): Handover | undefined {
  const data = process.execArgv.findLast((flag) => flag.startsWith(DATA_FLAG))?.slice(DATA_FLAG.length);
  return data ? (JSON.parse(Buffer.from(data, 'base64url').toString()) as Handover) : undefined;
}

/** A child that takes this process's flags gets the loader with them. One with its own gets it only if it runs source. */
export function passOn(handover: Handover): void {
  const flags = flagsFor(handover);
  function flagsOf(file: string | URL, own: string[], cwd: string | URL = '.'): string[] {
    const path = resolve(pathOf(cwd), pathOf(file));
    const runsSource = path === handover.script || isSource(resolvePath(path, new Files(createNodeHost())) ?? '');
    return runsSource ? [...flags.filter((flag) => !own.includes(flag)), ...own] : own;
  }

  // A worker inherits only the flags that the process was really started with.
  threads.Worker = class Worker extends threads.Worker {
    constructor(file: string | URL, options: WorkerOptions = {}) {
      const { execArgv: own } = options;
      super(file, { ...options, execArgv: !own ? flags : options.eval ? own : flagsOf(file, own) });
    }
  };

  const processes = createRequire(import.meta.url)('node:child_process') as {
    fork(file: string | URL, ...rest: unknown[]): unknown;
  };
  const { fork } = processes;
  processes.fork = (file, ...rest) => {
    const at = rest[0] == null || Array.isArray(rest[0]) ? 1 : 0;
    const { execArgv = process.execArgv, cwd } = (rest[at] ?? {}) as ForkOptions;
    const all = flagsOf(file, execArgv, cwd);
    if (all.length > execArgv.length) rest[at] = { ...(rest[at] as ForkOptions | undefined), execArgv: all };
    return fork(file, ...rest);
  };
  syncBuiltinESMExports();
}

const pathOf = (file: string | URL): string =>
  file instanceof URL && file.protocol === 'file:' ? fileURLToPath(file) : String(file);
