// Source lines in stack traces, for code that the stand-in has compiled.
import type { PositionMap } from './types.js';

/** A map is decoded when a trace first passes through its file. */
const maps = new Map<string, PositionMap | (() => PositionMap)>();

export const noteCompiled = (filename: string, map: PositionMap | (() => PositionMap)): void =>
  void maps.set(filename, map);

function mapOf(filename: string): PositionMap | undefined {
  const known = maps.get(filename);
  if (typeof known !== 'function') return known;
  const map = known();
  maps.set(filename, map);
  return map;
}

function describeFrame(frame: NodeJS.CallSite): string {
  const text = String(frame);
  const [file, line, column] = [frame.getScriptNameOrSourceURL(), frame.getLineNumber(), frame.getColumnNumber()];
  const source = file && line && column ? mapOf(file)?.sourceLocation([line - 1, column - 1]) : undefined;
  return source ? text.replace(/:\d+:\d+(?=\)?$)/, `:${source[0] + 1}:${source[1] + 1}`) : text;
}

function prepareStackTrace(error: Error, frames: NodeJS.CallSite[]): string {
  // `Error.captureStackTrace` takes any object.
  const headline = error instanceof Error ? String(error) : Error.prototype.toString.call(error);
  return headline + frames.map((frame) => `\n    at ${describeFrame(frame)}`).join('');
}

export const patchStackTrace = (): void => void (Error.prepareStackTrace = prepareStackTrace);

/** Leaves the traces to Node if it has been told to map them, and to any library that has taken them over. */
export function patchStackTraceIfFree(): void {
  const isNodes = !Error.prepareStackTrace || Error.prepareStackTrace.name === 'ErrorPrepareStackTrace';
  if (isNodes && !process.sourceMapsEnabled) patchStackTrace();
}
