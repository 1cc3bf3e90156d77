import { PROJECT_FOLDER } from '../../documents/protocol.js';
import { showCanvas } from './canvas.js';
import { format, inspect } from './inspect.js';
import type { Printer } from './printer.js';

/** Unwinds the program for `process.exit()`. */
export class Exit extends Error {}

/** The names that a program finds: ours, and as much of Node's as makes sense in a page. */
export function createGlobals(printer: Printer, entry: string, require: (specifier: string) => unknown): object {
  const log = (...values: unknown[]): void => void printer.print('text', `${format(...values)}\n`);
  const warn = (...values: unknown[]): void => void printer.print('warning', format(...values));
  const stream = (kind: 'text' | 'warning'): object => ({
    write(text: unknown): boolean {
      printer.print(kind, text instanceof Uint8Array ? new TextDecoder().decode(text) : String(text));
      return true;
    },
  });
  return {
    global: globalThis,
    console: { ...console, log, info: log, debug: log, dir: log, table: log, warn, error: warn },
    process: {
      argv: ['node', entry],
      env: {},
      platform: 'browser',
      stdout: stream('text'),
      stderr: stream('warning'),
      getBuiltinModule: require,
      cwd: () => PROJECT_FOLDER,
      nextTick: (callback: (...values: unknown[]) => void, ...values: unknown[]) =>
        queueMicrotask(() => callback(...values)),
      exit() {
        throw new Exit();
      },
    },
    setImmediate: (callback: () => void, ...values: unknown[]) => setTimeout(callback, 0, ...values),
    clearImmediate: (timer: number) => clearTimeout(timer),
    show(...values: unknown[]): unknown {
      const texts = values.map((value) =>
        typeof value === 'string' || typeof value === 'function' ? String(value) : inspect(value, { depth: 6 }),
      );
      printer.print('value', texts.join(' '));
      return values[0];
    },
    showDocument(html: unknown, width?: unknown, height?: unknown): void {
      printer.print('document', String(html), { width: Number(width), height: Number(height) });
    },
    showCanvas: (...values: unknown[]) => showCanvas(printer, values),
    callCC() {
      throw new Error('callCC works only in a program that is stepped through; press Step');
    },
  };
}
