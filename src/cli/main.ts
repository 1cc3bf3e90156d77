import { CommanderError } from 'commander';
import { reasonOf } from '../build/problems.js';
import { createProgram } from './program.js';
import { arrangeRunArguments } from './run-arguments.js';
import { stderr } from './terminal.js';

const WRONG_USAGE = 2;

/** Runs a command line. The process ends by itself, with the command's status. */
export async function main(args: string[]): Promise<void> {
  try {
    const program = createProgram((status) => (process.exitCode = status));
    await program.parseAsync(arrangeRunArguments(args, program), { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) return void (process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE);
    stderr.write(`rewc: ${reasonOf(error)}\n`);
    process.exitCode = 1;
  }
}
