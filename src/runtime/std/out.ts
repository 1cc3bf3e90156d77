import { extendStream } from './extend-stream.js';
import { print, printf } from './print.js';

export const out = extendStream('stdout', {
  put: print,
  print,
  printf,
  write(value: unknown = ''): void {
    print(value instanceof Uint8Array ? new TextDecoder().decode(value) : value);
  },
  strace(...values: unknown[]): void {
    if (globalThis.process?.env.REW_STRACE === '1') print(...values);
  },
});
