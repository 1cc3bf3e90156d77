import { packageOf } from './package.js';

const host = globalThis.process;

export const process = packageOf({
  args: host.argv.slice(2),
  get cwd() {
    return host.cwd();
  },
  pid: host.pid,
  ppid: host.ppid,
  execPath: host.execPath,
  exit: (code = 0) => host.exit(code),
  onExit: (listener: (code: number) => void): void => void host.on('exit', listener),
});
