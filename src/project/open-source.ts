import { notUnicode } from '../diagnostics/catalog/text.js';
import { decode } from '../source/decode.js';
import { normalizeText, type Origin, type SourceFile } from '../source/source-file.js';
import type { Compilation } from './compilation.js';

/** Decodes a file's content and adds it to the compilation. Reports, and gives undefined, if it is not text. */
export function openSource(
  compilation: Compilation,
  path: string,
  content: Uint8Array | string,
  includedAt?: Origin,
): SourceFile | undefined {
  const { text, invalidAt } = decode(content);
  const file = compilation.sources.addFile(path, text, includedAt);
  if (invalidAt === undefined) return file;
  const start = file.base + normalizeText(text.slice(0, invalidAt)).length;
  compilation.reporter.report(notUnicode(), { start, end: start + 1 });
  return undefined;
}
