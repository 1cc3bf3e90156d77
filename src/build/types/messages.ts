// TypeScript's diagnostics as rewc's. It has already placed them in the source, by the projection's spans.
import { resolve } from 'node:path';
import type { Diagnostic as Reported } from 'typescript-7/async';
import type { Diagnostic, Location } from '../../diagnostics/diagnostic.js';
import { isSource } from '../../source/extensions.js';

/** These say that a module's format lacks something, such as `await` at the top, which rewc gives to both. The last is about
 * the name of a declaration file, which rewc chooses itself. */
const ABOUT_FORMAT = new Set([1202, 1203, 1286, 1287, 1295, 1309, 1343, 1378, 1432, 1470, 1471, 1479, 18125]);
export const UNKNOWN_NAME = ['TS2304', 'TS2552'];
const ERROR = 1;
const WIDEST_EXCERPT = 400;

export const isFormatError = (code: number): boolean => ABOUT_FORMAT.has(code);

/** What is about no file, or about the config that exists only in memory, stands at the top of `fallback`. */
export function fromTypeScript(all: readonly Reported[], configPath: string, fallback: string): Diagnostic[] {
  const isPlaced = ({ fileName }: Reported): boolean => fileName !== undefined && resolve(fileName) !== configPath;
  const distinct = new Map<string, Diagnostic>();
  for (const reported of all) {
    const { fileName = '', code, category, source = 'TS', relatedInformation = [] } = reported;
    if (category > ERROR || (isSource(fileName) && isFormatError(code))) continue;
    const place = isPlaced(reported)
      ? locationOf(reported)
      : { file: fallback, line: 1, column: 1, endLine: 1, endColumn: 1 };
    const notes = relatedInformation.filter(isPlaced).map((each) => ({ message: textOf(each), ...locationOf(each) }));
    const message = textOf(reported);
    const severity = category === ERROR ? 'error' : 'warning';
    // A name can stand for several of the projection's, as `@name` does in a parameter.
    const identity = `${place.file}:${place.line}:${place.column}:${message}`;
    distinct.set(identity, {
      severity,
      code: `${source}${code}`,
      message,
      ...place,
      ...(notes.length > 0 && { notes }),
    });
  }
  return [...distinct.values()].sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  );
}

/** Without what a projection adds to the type of a namespace. */
export const plainMessage = (text: string): string => text.replaceAll(' & typeof globalThis', '');

const textOf = ({ text, messageChain = [] }: Reported): string =>
  [plainMessage(text), ...messageChain.map(textOf)].join(' ');

function locationOf({ fileName, startPosition: start, endPosition: end, sourceLines }: Reported): Location {
  const text = sourceLines?.find(({ line }) => line === start?.line)?.text.replace(/[\r\n]+$/, '');
  return {
    file: resolve(fileName ?? ''),
    line: (start?.line ?? 0) + 1,
    column: (start?.character ?? 0) + 1,
    endLine: (end?.line ?? 0) + 1,
    endColumn: (end?.character ?? 0) + 1,
    ...(text !== undefined && text.length <= WIDEST_EXCERPT && { excerpt: { text, column: 1 } }),
  };
}
