// The lines of earlier sessions, in a file of coffee's format: one to a line, the oldest first.
import { appendFileSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { REPLServer } from 'node:repl';

export const defaultHistoryFile = (name: string): string => join(process.env.XDG_CACHE_HOME || homedir(), name);

/** The newest first. Only the last `mostBytes` of the file count. */
function readHistory(path: string, mostBytes: number): string[] {
  try {
    const bytes = readFileSync(path);
    const lines = bytes.subarray(-mostBytes).toString().split('\n');
    return lines
      .slice(bytes.length > mostBytes ? 1 : 0)
      .filter(Boolean)
      .reverse();
  } catch {
    return [];
  }
}

export function keepHistory(repl: REPLServer, path: string, mostBytes: number): void {
  const editor = repl as unknown as { history: string[] };
  editor.history = readHistory(path, mostBytes);
  let [last] = editor.history;
  const append = (line: string): void => {
    if (line.trim() === '' || line === last || line === '.exit' || line === '.history') return;
    try {
      // Each line is added as it comes, so that sessions side by side lose nothing. It may hold a secret.
      appendFileSync(path, `${(last = line)}\n`, { mode: 0o600 });
    } catch (error) {
      repl.off('line', append);
      repl.output.write(`The history will not be kept: ${(error as Error).message}\n`);
    }
  };
  repl.prependListener('line', append);
  repl.defineCommand('history', {
    help: 'Show the lines entered so far',
    action() {
      repl.output.write(`${editor.history.toReversed().join('\n')}\n`);
      repl.displayPrompt();
    },
  });
}
