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

/** A data file's text and, if that is neither UTF-8 nor UTF-16, the error at its first wrong byte. */
export function decodeFile(path: string, content: Uint8Array | string): { file: SourceFile; fault?: Diagnostic } {
  const { text, invalidAt } = decode(content);
  const file = new SourceFile(path, normalizeText(text), 0);
  if (invalidAt === undefined) return { file };
  const offset = normalizeText(text.slice(0, invalidAt)).length;
  return { file, fault: { ...notUnicode(), ...locationIn(file, offset, offset + 1) } };
}
