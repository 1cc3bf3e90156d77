import { CommanderError } from 'commander';
import { ignoreSandboxRejections } from '../host/node-host.js';
import { nameCommand } from './coffee-arguments.js';
import { createProgram } from './program.js';
import { arrangeRunArguments } from './run-arguments.js';
import { stderr } from './terminal.js';
import { UsageError } from './usage-error.js';

const WRONG_USAGE = 2;

/**
 * Runs a command line. The process ends by itself, with the command's status.
 * `onCompiled` is called after a build that compiled something without errors.
 */
export async function main(args: string[], onCompiled: () => void): Promise<void> {
  try {
    const program = createProgram((status) => (process.exitCode = status), onCompiled);
    const line = arrangeRunArguments(nameCommand(args, program), program);
    if (line[0] !== 'run') ignoreSandboxRejections();
    await program.parseAsync(line, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) return void (process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE);
    stderr.write(`rewc: ${error instanceof Error ? error.message : String(error)}\n`);
    process.exitCode = error instanceof UsageError ? WRONG_USAGE : 1;
  }
}

export async function runWorker(): Promise<void> {
  ignoreSandboxRejections();
  (await import('../build/pool/worker.js')).work();
}
