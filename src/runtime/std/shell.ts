import * as child from 'node:child_process';

type Done = (error: child.ExecException | null, stdout: string | Buffer, stderr: string | Buffer) => void;

/** Runs a shell command to its end. With `output: false` its output is returned instead of shown. */
export function exec(
  command: string,
  options: child.ExecSyncOptions & { output?: boolean } = {},
): string | Buffer | null {
  const { output = true, ...rest } = options;
  return child.execSync(command, { stdio: output ? 'inherit' : 'pipe', maxBuffer: Infinity, ...rest });
}

exec.background = (command: string, options?: child.ExecOptions | Done, done?: Done): child.ChildProcess =>
  typeof options === 'function'
    ? exec.background(command, {}, options)
    : child.exec(command, { maxBuffer: Infinity, ...options }, done);

export { spawn } from 'node:child_process';
