import { register } from 'node:module';
import { MessageChannel } from 'node:worker_threads';
import type { Settings } from '../../build/settings/settings.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { readinessOf } from '../../runtime/modules/receive.js';
import { isCompileError } from '../compile-error.js';
import { formatOf } from './format.js';
import { drain, type HooksData, type Imported, type Required } from './messages.js';
import { hookRequire } from './require-hook.js';

export type Report = (diagnostics: Diagnostic[]) => void;

/**
 * Lets `require` load source, and gives the function that lets `import` do so too, which starts a thread.
 * `report` hears of warnings.
 */
export function installLoader(settings: Settings, report: Report, script?: string): () => void {
  const { port1: port, port2: farPort } = new MessageChannel();
  const imported = new Set<string>();
  const take = ({ path, warnings }: Imported): void => {
    imported.add(path);
    if (warnings.length > 0) report(warnings);
  };
  port.on('message', take).unref();
  process.on('exit', () => drain(port, take));

  hookRequire(settings, {
    script,
    isLeftToImport({ id, filename }) {
      drain(port, take);
      return imported.has(filename) || (id === '.' && formatOf(filename, settings) === 'esm');
    },
    onWarnings: report,
    onLoaded({ filename: path, exports }) {
      if (formatOf(path, settings) === 'cjs') return;
      const exportNames = Object(exports) === exports ? Object.keys(exports as object) : [];
      port.postMessage({ path, exportNames, isWaiting: readinessOf(exports) !== undefined } satisfies Required);
    },
  });
  return () => startHooksThread({ settings, port: farPort, script });
}

/**
 * Node pipes the thread's output into ours, and the pipe listens for errors. `console.log` then no longer ignores a
 * reader that has left, as `head` does, so those listeners are taken off again.
 */
function startHooksThread(data: HooksData): void {
  const streams = [process.stdout, process.stderr].map((stream) => ({ stream, before: stream.listeners('error') }));
  register<HooksData>('./import-hooks.js', import.meta.url, { data, transferList: [data.port] });
  for (const { stream, before } of streams) {
    for (const listener of stream.listeners('error')) {
      if (!before.includes(listener)) stream.off('error', listener as () => void);
    }
  }
}

/** Node would print a line of the compiler above a compile error that nothing catches. */
export function reportUncaughtErrors(report: Report): void {
  process.on('uncaughtExceptionMonitor', (error) => {
    const isHandled = process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback();
    if (isHandled || !isCompileError(error)) return;
    report(error.diagnostics);
    process.exit(1);
  });
}
