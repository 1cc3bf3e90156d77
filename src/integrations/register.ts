// `node --import rewc/register app.coffee`
import { writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { isMainThread, parentPort } from 'node:worker_threads';
import { isSource } from '../source/extensions.js';
import { renderDiagnostics } from './compile-error.js';
import { installLoader, reportUncaughtErrors, type Report } from './loader/install.js';
import type { Handover } from './loader/messages.js';
import { readSettings } from './settings.js';

const report: Report = (diagnostics) =>
  writeSync(2, renderDiagnostics(diagnostics, process.stderr.isTTY && process.stderr.hasColors()));

function readHandover(): Handover {
  const given = new URL(import.meta.url).searchParams.get('run');
  if (given) return JSON.parse(given) as Handover;
  const entry = process.argv.at(1) ?? '';
  return { options: isSource(entry) ? { cwd: dirname(entry) } : {} };
}

// A worker's error is for its parent to handle.
if (isMainThread) reportUncaughtErrors(report);
// With `--require`, Node also runs this module on the hooks thread, which has no parent port.
if (isMainThread || parentPort) {
  const { options, script } = readHandover();
  installLoader(readSettings(options).settings, report, script);
}
