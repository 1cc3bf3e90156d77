import { MessageChannel } from 'node:worker_threads';
import type { Settings } from '../../build/settings/settings.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { readinessOf } from '../../runtime/modules/receive.js';
import { isCompileError } from '../compile-error.js';
import { formatOf } from './format.js';
import { hookImport } from './hook-import.js';
import { drain, type Imported, type Required } from './messages.js';
import { hookRequire } from './require-hook.js';

export type Report = (diagnostics: Diagnostic[]) => void;

/**
 * Lets `require` load source, and gives the function that lets `import` do so too, which may start a thread.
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
  return () => hookImport({ settings, port: farPort, script });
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
