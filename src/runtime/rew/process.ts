import { packageOf } from './package.js';

// An inline runtime shares the program's scope, where an export named `process` would hide the global.
export const rewProcess = packageOf({
  args: process.argv.slice(2),
  get cwd() {
    return process.cwd();
  },
  pid: process.pid,
  ppid: process.ppid,
  execPath: process.execPath,
  exit: (code = 0) => process.exit(code),
  onExit: (listener: (code: number) => void): void => void process.on('exit', listener),
});
