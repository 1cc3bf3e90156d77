// The `coffee` command.
import type * as ChildProcess from 'node:child_process';
import { EventEmitter } from 'node:events';
import { resolve } from 'node:path';
import { reasonOf } from '../../build/problems.js';
import type { StandIn } from '../../integrations/stand-in/types.js';
import { loadPackage } from '../../source/load-package.js';
import { EngineTuning } from '../engine-tuning.js';
import { stderr, stdout } from '../terminal.js';
import { createCoffeeParser, type CoffeeFlags } from './flags.js';
import { preloadedModules } from './preload.js';
import { startCoffeeRepl } from './repl.js';
import { Session } from './session.js';
import { findSources } from './sources.js';

export function runCoffee(standIn: StandIn, onBuilt: () => unknown): void {
  const { api, major } = standIn;
  const parser = createCoffeeParser(major);
  let flags: CoffeeFlags;
  try {
    flags = parser.parse(process.argv.slice(2));
  } catch (error) {
    return fail(`option parsing error: ${reasonOf(error)}`);
  }
  const operands = flags.arguments;
  if (major === 2 && !flags.doubleDashed && operands[1] === '--') operands.splice(1, 1);
  if (flags.nodejs !== undefined) return startAgain();
  if (flags.help) return stdout.write(`${parser.help()}\n`);
  if (flags.version) return stdout.write(`CoffeeScript version ${api.VERSION}\n`);
  if (flags.interactive || (operands.length === 0 && !flags.stdio && !flags.eval)) {
    const { context } = startCoffeeRepl(standIn, { useGlobal: true });
    return void Object.assign(context, preloadedModules(flags, undefined, standIn));
  }
  if (flags.stdio && flags.map && major === 2) return fail('--stdio and --map cannot be used together');
  if (flags.eval && operands.length === 0 && !flags.stdio) return fail('--eval needs the source as its argument');

  // Scripts listen to the command on the API.
  Object.assign(api, EventEmitter.prototype, new EventEmitter());
  const session = new Session(flags, standIn);
  if (flags.stdio) return readInput((text) => session.handleText(text));
  if (flags.eval) return session.handleText(operands[0]);

  process.argv = ['coffee', process.argv[1], ...(session.runs ? operands.splice(1) : [])];
  const paths = operands.map((path) => resolve(path));
  const { sources, missing } = findSources(paths, session.runs);
  // A flag after the first source counts as a file, so to go on would write where `-o` says not to.
  if (missing.length > 0) return fail(missing.join('\n'));
  if (flags.watch) return void import('./watch.js').then(({ watchSources }) => watchSources(paths, session));
  const tuning = new EngineTuning();
  tuning.tuneFor(sources.length);
  session.handleFiles(sources, sources);
  tuning.restoreFlags();
  if (!session.runs && !process.exitCode) onBuilt();
}

function fail(message: string): void {
  stderr.write(`${message}\n`);
  process.exitCode = 1;
}

function readInput(onText: (text: string) => void): void {
  const chunks: Buffer[] = [];
  process.stdin.on('data', (chunk: Buffer) => chunks.push(chunk));
  process.stdin.on('end', () => onText(Buffer.concat(chunks).toString()));
}

/** Runs the command in a Node that has the given options, and ends as that does. */
function startAgain(): void {
  const args = process.argv.slice(1);
  const [, given] = args.splice(args.indexOf('--nodejs'), 2);
  const { spawn } = loadPackage<typeof ChildProcess>('node:child_process');
  // `--nodejs` may be repeated, and each process takes one off.
  const options = [...process.execArgv, ...given.split(/\s+/).filter(Boolean)];
  const child = spawn(process.execPath, [...options, ...args], { stdio: 'inherit' });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const forward = (signal: NodeJS.Signals): unknown => child.kill(signal);
  for (const signal of signals) process.on(signal, forward);
  child.on('exit', (status, signal) => {
    for (const each of signals) process.off(each, forward);
    if (signal) process.kill(process.pid, signal);
    process.exitCode = status ?? 1;
  });
}
