import { CommanderError } from 'commander';
import { ignoreSandboxRejections } from '../host/node-host.js';
import { COFFEE_COMMAND, nameCommand } from './coffee-arguments.js';
import { createProgram } from './program.js';
import { arrangeRunArguments } from './run-arguments.js';
import { stderr } from './terminal.js';
import { UsageError } from './usage-error.js';

const WRONG_USAGE = 2;

/** Runs a command line, and tells whether it was a build that succeeded. The process ends by itself, with its status. */
export async function main(args: string[]): Promise<boolean> {
  try {
    const program = createProgram(args[0], (status) => (process.exitCode = status));
    const line = arrangeRunArguments(nameCommand(args, program), program);
    if (line[0] !== 'run' && line[0] !== 'repl') ignoreSandboxRejections();
    await program.parseAsync(line, { from: 'user' });
    return process.exitCode === 0 && ['build', COFFEE_COMMAND].includes(line[0]);
  } catch (error) {
    process.exitCode = reportFailure(error);
    return false;
  }
}

function reportFailure(error: unknown): number {
  // commander has printed its message already.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
  stderr.write(`rewc: ${error instanceof Error ? error.message : String(error)}\n`);
  return error instanceof UsageError ? WRONG_USAGE : 1;
}

export async function warmUp(): Promise<void> {
  (await import('./warm-up.js')).warmUp();
}

/** For `require('coffeescript')`, which cannot wait. In the bundle, `require` is as lazy as `import()`. */
export function loadStandIn(): typeof import('./stand-in/modules.js') {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('./stand-in/modules.js') as typeof import('./stand-in/modules.js');
}

export async function runWorker(): Promise<void> {
  ignoreSandboxRejections();
  (await import('../build/pool/worker.js')).work();
}
