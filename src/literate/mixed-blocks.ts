import { fenceRuns } from '../diagnostics/catalog/surprises.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { SourceFile } from '../source/source-file.js';
import type { CodeBlock } from './markdown.js';

/** A file with indented code may have been written for `coffee`, in which a fence holds an example. */
export function warnOfFences(blocks: CodeBlock[], file: SourceFile, reporter: Reporter): void {
  if (blocks.every(({ node }) => node.info !== null)) return;
  for (const { node, runs, lines, firstLine } of blocks) {
    if (node.info === null || !runs || lines.every((line) => line.trim() === '')) continue;
    const opening = file.lineText(firstLine - 1).trimEnd();
    const start = file.base + file.lineStarts[firstLine - 1];
    reporter.report(fenceRuns(), { start: start + opening.search(/```|~~~/), end: start + opening.length });
  }
}
