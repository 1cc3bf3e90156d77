import type { Command } from 'commander';
import { isValueFlag } from './coffee-arguments.js';

const DEFAULT_INSPECTOR = '127.0.0.1:9229';

/**
 * Everything after the file of `rewc run` is the program's, except an `--entry` or a `--` that comes directly after it.
 * And as in Node, a bare `--inspect` never takes the next word as its address.
 */
export function arrangeRunArguments(args: string[], program: Command): string[] {
  const [name, ...rest] = args;
  const run = program.commands.find((command) => command.name() === 'run');
  if (!run || name !== 'run') return args;
  const takesValue = (flag: string): boolean => isValueFlag(flag, run);
  const own: string[] = [];
  while (/^-(?!-?$)/.test(rest[0] ?? '')) own.push(...rest.splice(0, takesValue(rest[0]) ? 2 : 1));
  if (rest[0] === '--') rest.shift();
  const file = rest.splice(0, 1);
  if (/^--entry(=|$)/.test(rest[0] ?? '')) own.push(...rest.splice(0, takesValue(rest[0]) ? 2 : 1));
  if (rest[0] === '--') rest.shift();
  const flags = own.map((flag) => (/^--inspect(-brk)?$/.test(flag) ? `${flag}=${DEFAULT_INSPECTOR}` : flag));
  const lacksValue = takesValue(flags.at(-1) ?? '');
  return lacksValue || file.length === 0 ? [name, ...flags] : [name, ...flags, '--', ...file, ...rest];
}
