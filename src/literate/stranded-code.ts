import type { Node } from 'commonmark';
import { codeReadAsProse } from '../diagnostics/catalog/documents.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { SourceFile } from '../source/source-file.js';

/** An assignment, a call with a string or with parentheses, or a line that opens a function. Prose is none of these. */
const LOOKS_LIKE_CODE = /^@?[\w$.]+ = \S|^(?:print|[\w$]+\.[\w$.]+) ['"]|^[\w$.]+\(.*\)$|\s[-=]>$/;

/** `coffee` runs every indented paragraph. We never do, and say so where one seems meant to run. */
export function warnOfStrandedCode(paragraphs: Node[], file: SourceFile, reporter: Reporter): void {
  for (const { sourcepos } of paragraphs) {
    const line = sourcepos[0][0] - 1;
    const written = file.lineText(line);
    const margin = written.search(/\S/);
    const text = written.trim();
    if (margin <= 0 || /^(?:[-+*>]|\d+[.)])\s/.test(text) || !LOOKS_LIKE_CODE.test(text)) continue;
    const start = file.base + file.lineStarts[line] + margin;
    reporter.report(codeReadAsProse(), { start, end: start + text.length });
  }
}
