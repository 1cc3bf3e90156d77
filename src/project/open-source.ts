import { MEGABYTE_LIMIT, notUnicode, tooLarge } from '../diagnostics/catalog/text.js';
import { decode } from '../runtime/modules/decode.js';
import { normalizeText, type Origin, type SourceFile } from '../source/source-file.js';
import type { Compilation } from './compilation.js';

/** Decodes a file's content and adds it to the compilation. Reports, and gives undefined, if it cannot be source. */
export function openSource(
  compilation: Compilation,
  path: string,
  content: Uint8Array | string,
  includedAt?: Origin,
): SourceFile | undefined {
  if (content.length > MEGABYTE_LIMIT * 1e6) {
    const { base } = compilation.sources.addFile(path, decode(content.slice(0, 100)).text, includedAt);
    return void compilation.reporter.report(tooLarge('bytes'), { start: base, end: base + 1 });
  }
  const { text, invalidAt } = decode(content);
  const file = compilation.sources.addFile(path, text, includedAt);
  if (invalidAt === undefined) return file;
  const start = file.base + normalizeText(text.slice(0, invalidAt)).length;
  compilation.reporter.report(notUnicode(), { start, end: start + 1 });
  return undefined;
}
