// A command in a real terminal. Node has no way to open one, so Python's pty module stands between.
import { spawn, spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished } from 'vitest';

const BRIDGE = `import os, pty, sys
sys.exit(os.waitstatus_to_exitcode(pty.spawn(['sh', '-c', 'stty cols 200 rows 50; exec "$@"', 'sh', *sys.argv[1:]])))`;

export const hasTerminal = spawnSync('python3', ['-c', 'import pty, termios']).status === 0;

export const KEYS = { up: '\x1b[A', ctrlC: '\x03', ctrlD: '\x04', ctrlU: '\x15', ctrlV: '\x16' };

export function openTerminal(project, args) {
  const env = { ...project.env, TERM: 'xterm', XDG_CACHE_HOME: project.root };
  const child = spawn('python3', ['-c', BRIDGE, process.execPath, ...args], { cwd: project.root, env });
  onTestFinished(() => child.kill());
  let unread = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (unread += text));
  const text = () => stripVTControlCharacters(unread).replaceAll('\r', '');
  return {
    status: new Promise((resolve) => child.on('close', resolve)),
    /** Sends keys in one piece, waits until what is printed after them matches, and gives that. */
    async type(keys, pattern) {
      unread = '';
      child.stdin.write(keys);
      if (pattern) await expect.poll(text, { timeout: 20_000, interval: 10 }).toMatch(pattern);
      return text();
    },
  };
}
