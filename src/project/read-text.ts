import { notUnicode } from '../diagnostics/catalog/text.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { locationIn } from '../diagnostics/reporter.js';
import { decode } from '../runtime/modules/decode.js';
import type { Files } from '../source/files.js';
import { normalizeText, SourceFile } from '../source/source-file.js';

/** A file's text without its byte-order mark, or undefined if it cannot be read. */
export function readText(files: Pick<Files, 'readFile'>, path: string): string | undefined {
  const content = files.readFile(path);
  return content === undefined ? undefined : decode(content).text.replace(/^\uFEFF/, '');
}

/** The error for a data file that is neither UTF-8 nor UTF-16, at its first wrong byte. */
export function encodingFault(path: string, content: Uint8Array | string | undefined): Diagnostic | undefined {
  const { text, invalidAt } = decode(content ?? '');
  if (invalidAt === undefined) return undefined;
  const offset = normalizeText(text.slice(0, invalidAt)).length;
  return { ...notUnicode(), ...locationIn(new SourceFile(path, normalizeText(text), 0), offset, offset + 1) };
}
