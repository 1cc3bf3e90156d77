import type { Command } from 'commander';
import { isSource } from '../source/extensions.js';

/** The hidden command that takes `coffee`'s flags. */
export const COFFEE_COMMAND = 'coffee';

const COMPILING_FLAG = /^(-[bmMq]*[cowps]|--(compile|output|out-dir|watch|print|stdio)(=|$)|-$)/;
/** These make `coffee` compile too, unless a command follows. */
const MAP_FLAG = /^(-[bq]*[mM][bmMq]*|--(inline-)?map)$/;
/** These change nothing in a program that is run. */
const IDLE_FLAG = /^(-b|--bare|--no-header)$/;

/** Names the command for a command line that was written for `coffee`, which either compiles or runs a file. */
export function nameCommand(args: string[], program: Command): string[] {
  const takesValue = (flag: string): boolean => program.commands.some((command) => isValueFlag(flag, command));
  let end = 0;
  while (/^-(?!-?$)/.test(args[end] ?? '')) end += takesValue(args[end]) ? 2 : 1;
  const [flags, rest] = [args.slice(0, end), args.slice(end)];
  const [operand = ''] = rest;
  if (flags.some((flag) => COMPILING_FLAG.test(flag)) || operand === '-') return [COFFEE_COMMAND, ...args];
  // `rewc --quiet build` means what `rewc build --quiet` does.
  if (program.commands.some((command) => command.name() === operand)) return [operand, ...flags, ...rest.slice(1)];
  const compiles = (word: string): boolean => COMPILING_FLAG.test(word) || MAP_FLAG.test(word);
  if (flags.some(compiles)) return [COFFEE_COMMAND, ...args];
  if (isSource(operand)) return ['run', ...flags.filter((flag) => !IDLE_FLAG.test(flag)), ...rest];
  return flags.length > 0 && rest.some(compiles) ? [COFFEE_COMMAND, ...args] : args;
}

/** Whether the word after a flag is its value. */
export const isValueFlag = (flag: string, { options }: Command): boolean =>
  options.some(({ required, short, long }) => required && (flag === short || flag === long));
