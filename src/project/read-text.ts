import { decode } from '../source/decode.js';
import type { Files } from '../source/files.js';

/** A file's text without its byte-order mark, or undefined if it cannot be read. */
export function readText(files: Pick<Files, 'readFile'>, path: string): string | undefined {
  const content = files.readFile(path);
  return content === undefined ? undefined : decode(content).text.replace(/^\uFEFF/, '');
}
