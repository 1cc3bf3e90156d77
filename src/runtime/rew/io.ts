import { input } from '../std/input.js';
import { print, printf } from '../std/print.js';
import { packageOf } from './package.js';

export function printerr(...values: unknown[]): void {
  // Among strings, a `%` is only text.
  if (values.length > 1 && values.every((value) => typeof value === 'string')) console.error(values.join(' '));
  else console.error(...values);
}

/** Columns and rows. Output that is no terminal has the size of a classic one. */
const size = (): number[] => [process.stdout.columns ?? 80, process.stdout.rows ?? 24];

export const io = packageOf({ out: { print, printf, err: printerr, size }, in: { input } });
