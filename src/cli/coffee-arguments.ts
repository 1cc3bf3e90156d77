import type { Command } from 'commander';
import { isSource } from '../source/extensions.js';

/** The hidden command that takes `coffee`'s flags. */
export const COFFEE_COMMAND = 'coffee';

const COMPILING_FLAG = /^(-[bmMq]*[cowps]|--(compile|output|out-dir|watch|print|stdio)(=|$)|-$)/;

/** Names the command for a command line that was written for `coffee`, which either compiles or runs a file. */
export function nameCommand(args: string[], program: Command): string[] {
  const [first = ''] = args;
  if (isSource(first)) return ['run', ...args];
  const isCommand = (word: string): boolean => program.commands.some((command) => command.name() === word);
  if (!first.startsWith('-')) return args;
  // `rewc --quiet build` means what `rewc build --quiet` does.
  if (isCommand(args[1]) && !COMPILING_FLAG.test(first)) return [args[1], first, ...args.slice(2)];
  return args.some((each) => COMPILING_FLAG.test(each)) ? [COFFEE_COMMAND, ...args] : args;
}
