import { writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { isSource } from '../../source/extensions.js';
import { renderDiagnostics } from '../compile-error.js';
import { readSettings } from '../settings.js';
import { installLoader, reportUncaughtErrors, type Report } from './install.js';
import type { Handover } from './children.js';

const report: Report = (diagnostics) =>
  writeSync(2, renderDiagnostics(diagnostics, process.stderr.isTTY && process.stderr.hasColors()));

/** Installs the loader ahead of a program that Node is about to start. */
export function preload(handover?: Handover): void {
  // A worker's error is for its parent to handle.
  if (isMainThread) reportUncaughtErrors(report);
  const entry = process.argv.at(1) ?? '';
  const options = handover?.options ?? (isSource(entry) ? { cwd: dirname(entry) } : {});
  const hookImport = installLoader(readSettings(options).settings, report, handover?.script);
  hookImport();
}
