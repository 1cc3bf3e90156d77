// Runs programs directly. No shell reads a command, so nothing in one is expanded.
import * as child from 'node:child_process';
import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import { plainBytes } from './bytes.js';
import { packageOf } from './package.js';

type Command = string | readonly unknown[];

interface Options {
  cwd?: string;
  /** Added to this process's environment, unless `clearEnv` is set. */
  env?: Record<string, string>;
  clearEnv?: boolean;
  stdin?: string;
  stdout?: string;
  stderr?: string;
  onlyString?: boolean;
}

const PIPED = { stdout: 'piped', stderr: 'piped' };

const STREAMS = new Map<string, child.IOType>([
  ['inherit', 'inherit'],
  ['piped', 'pipe'],
  ['null', 'ignore'],
]);

function launchOf(command: Command, options: Options): [string, string[], child.SpawnOptions] {
  const words: unknown = typeof command === 'string' ? command.split(' ').filter(Boolean) : command;
  if (!Array.isArray(words) || !words[0]) {
    throw new TypeError('A command must be a string or a list that starts with the name of a program.');
  }
  const stdio = (['stdin', 'stdout', 'stderr'] as const).map((name) => {
    const mode = STREAMS.get(options[name] ?? 'inherit');
    if (!mode) throw new TypeError(`\`${name}\` must be 'inherit', 'piped' or 'null', not '${options[name]}'.`);
    return mode;
  });
  const [program, ...args] = words.map(String);
  return [program, args, { cwd: options.cwd, env: { ...(!options.clearEnv && process.env), ...options.env }, stdio }];
}

/** A program that a signal ended has the code that a shell would show. */
function statusOf(code: number | null, signal: NodeJS.Signals | null): { success: boolean; code: number } {
  return { success: code === 0, code: code ?? 128 + (signal ? constants.signals[signal] : 0) };
}

const notStarted = (program: string, cause?: Error): Error =>
  new Error(`Cannot start '${program}': check that it exists and may be run, and that \`cwd\` exists.`, { cause });

function exec(command: Command, options: Options = {}) {
  const { onlyString } = options;
  const [program, args, launch] = launchOf(command, { stderr: 'piped', ...options, ...(onlyString && PIPED) });
  const { error, status, signal, stdout, stderr } = child.spawnSync(program, args, { ...launch, maxBuffer: Infinity });
  if (error) throw notStarted(program, error);
  const ending = statusOf(status, signal);
  if (!onlyString) return { ...ending, stdout: stdout && plainBytes(stdout), stderr: stderr && plainBytes(stderr) };
  if (ending.success) return stdout.toString();
  const failure = new Error(`'${program}' ended with code ${ending.code}: ${stderr.toString().trim()}`);
  throw Object.assign(failure, { name: 'ExecPipedError' });
}

/** Reads from the start, so that a full pipe never holds the program up. */
function collect(stream: Readable | null, name: string): () => Promise<Uint8Array> {
  if (!stream) return () => Promise.reject(new TypeError(`To read this output, spawn with \`${name}: 'piped'\`.`));
  const chunks: Buffer[] = [];
  stream.on('data', (chunk: Buffer) => chunks.push(chunk));
  const closed = new Promise((resolve) => stream.once('close', resolve));
  return () => closed.then(() => plainBytes(Buffer.concat(chunks)));
}

function spawn(command: Command, options: Options = {}) {
  const [program, args, launch] = launchOf(command, options);
  const running = child.spawn(program, args, launch);
  if (running.pid === undefined) {
    // Node also tells of it in an event, which would end the process if nothing listened.
    running.once('error', () => {});
    throw notStarted(program);
  }
  const ended = new Promise<ReturnType<typeof statusOf>>((resolve) =>
    running.once('exit', (code, signal) => resolve(statusOf(code, signal))),
  );
  return {
    pid: running.pid,
    stdin: running.stdin,
    status: () => ended,
    output: collect(running.stdout, 'stdout'),
    stderrOutput: collect(running.stderr, 'stderr'),
    kill: (signal?: NodeJS.Signals): void => void running.kill(signal),
    close: (): void => void running.stdin?.end(),
  };
}

export const shell = packageOf({
  exec,
  sync: (command: Command, options?: Options) => exec(command, { ...options, ...PIPED }),
  spawn,
  wait: (running: ReturnType<typeof spawn>) => running.status(),
  async fexec(command: Command, options?: Options) {
    const running = spawn(command, { ...options, ...PIPED });
    return { status: await running.status(), output: running.output(), error: running.stderrOutput() };
  },
  kill: (pid: number, signal: NodeJS.Signals = 'SIGTERM'): void => void process.kill(pid, signal),
});
