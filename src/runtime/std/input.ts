import { readSync } from 'node:fs';
import { extendStream } from './extend-stream.js';
import { printf } from './print.js';

const LINE_FEED = 10;
const RETRY_MS = 10;

/** Waits for one byte of stdin. Gives false at its end. */
function readByte(into: Uint8Array): boolean {
  for (;;) {
    try {
      return readSync(0, into, 0, 1, null) === 1;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return false;
      // Once anything has touched process.stdin, a read no longer waits for data.
      if (code !== 'EAGAIN' && code !== 'EINTR') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

/** Prompts, and reads a line. It never reads ahead, which leaves the rest for `process.stdin` and child processes. */
export function input(...prompt: unknown[]): string {
  if (prompt.length > 0) printf(prompt.join(' '));
  const line: number[] = [];
  const byte = new Uint8Array(1);
  while (readByte(byte) && byte[0] !== LINE_FEED) line.push(byte[0]);
  return new TextDecoder().decode(Uint8Array.from(line)).replace(/\r$/, '');
}

export const stdin = extendStream('stdin', { read: input });
