// How a REPL shows what an input throws.
import { fileURLToPath } from 'node:url';
import { dirname, sep } from 'node:path';
import { types } from 'node:util';

const FRAME = /^\s+at /;

/** Whether a stack frame is in Node or in rewc, and so none of the user's. */
function isMachinery(frame: string): boolean {
  return /[( ]node:|[( /]rewc\.repl\./.test(frame) || frame.includes(dirname(fileURLToPath(import.meta.url)) + sep);
}

/** Takes the REPL's own frames out of an error's stack, and shortens the paths of the rest. */
export function trimStack(error: unknown): void {
  if (!types.isNativeError(error) || typeof error.stack !== 'string') return;
  const lines = error.stack.split('\n').flatMap((line) => {
    if (!FRAME.test(line)) return line;
    if (isMachinery(line)) return [];
    return line.replace(process.cwd() + sep, '').replace(/at (?:\w+\.)?(?:eval|<anonymous>) \((.*)\)$/, 'at $1');
  });
  Reflect.set(error, 'stack', lines.join('\n'));
}

/** `shown` is the error as the REPL's writer gives it, which puts one that has no frames in brackets. */
export function uncaught(error: unknown, shown: string): string {
  // Its own properties follow in braces.
  const text = types.isNativeError(error) ? shown.replace(/^\[([^]*?)\](?=$| \{\s)/, '$1') : shown;
  return `Uncaught ${text}\n`;
}
