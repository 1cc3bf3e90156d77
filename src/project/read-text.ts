import { cannotRead, outsideProject } from '../diagnostics/catalog/build.js';
import { notUnicode } from '../diagnostics/catalog/text.js';
import type { Problem } from '../diagnostics/define.js';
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

/** Why a file gave no content, unless it is simply not there. */
export function whyUnread(path: string, name: string, files: Files): Problem | undefined {
  if (files.host.refuses?.(path)) return outsideProject(name);
  return files.host.kindOf(path) === 'file' ? cannotRead(name, 'permission denied') : undefined;
}

/** A data file's text and, if that is neither UTF-8 nor UTF-16, the error at its first wrong byte. */
export function decodeFile(path: string, content: Uint8Array | string): { file: SourceFile; diagnostic?: Diagnostic } {
  const { text, invalidAt } = decode(content);
  const file = new SourceFile(path, normalizeText(text), 0);
  if (invalidAt === undefined) return { file };
  const offset = normalizeText(text.slice(0, invalidAt)).length;
  return { file, diagnostic: { ...notUnicode(), ...locationIn(file, offset, offset + 1) } };
}
