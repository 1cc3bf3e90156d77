import * as path from 'node:path';
import { PROJECT_FOLDER } from '../../protocol.js';
import { format, inspect } from './inspect.js';
import type { Printer } from './printer.js';

/** Unwinds the program for `process.exit()`. */
export class Exit extends Error {}

/** The names that a program finds: ours, and as much of Node's as makes sense in a page. */
export function createGlobals(printer: Printer, entry: string): object {
  const log = (...values: unknown[]): void => printer.print('text', `${format(...values)}\n`);
  const warn = (...values: unknown[]): void => printer.print('warning', format(...values));
  const stream = (kind: 'text' | 'warning'): object => ({
    write: (text: unknown) => (
      printer.print(kind, text instanceof Uint8Array ? new TextDecoder().decode(text) : String(text)),
      true
    ),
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
      getBuiltinModule: requireInPage,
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
  };
}

const MODULES = new Map<string, object>([
  ['path', path],
  ['util', { format, inspect }],
]);

/** Node's other modules fail only when they are called, since the runtime imports some for a part of its work. */
export function requireInPage(specifier: string): object {
  const found = MODULES.get(specifier.replace(/^node:/, ''));
  if (found) return found;
  function refuse(): never {
    throw new Error(`${specifier} is not available in a browser; run this program with rewc run`);
  }
  // `import * as` copies a module's own properties, but keeps its prototype.
  return specifier.startsWith('node:') ? (Object.create(new Proxy({}, { get: () => refuse })) as object) : refuse();
}
