import type * as CommonMark from 'commonmark';
import { loadPackage } from '../source/load-package.js';
import type { SourceFile } from '../source/source-file.js';
import { readFenceInfo, type FenceInfo } from './fence-info.js';

/** A block of CoffeeScript in a Markdown file. */
export interface CodeBlock extends FenceInfo {
  node: CommonMark.Node;
  /** The file's line, counted from 0, that holds the first of `lines`. */
  firstLine: number;
  /** Without the margin that Markdown needs, so each ends where its line in the file ends. */
  lines: string[];
}

export interface Markdown {
  root: CommonMark.Node;
  blocks: CodeBlock[];
  paragraphs: CommonMark.Node[];
}

export const loadCommonMark = (): typeof CommonMark => loadPackage<typeof CommonMark>('commonmark');

export function readMarkdown(file: SourceFile): Markdown {
  const root = new (loadCommonMark().Parser)().parse(file.text);
  const markdown: Markdown = { root, blocks: [], paragraphs: [] };
  const walker = root.walker();
  for (let step = walker.next(); step; step = walker.next()) {
    const { node, entering } = step;
    if (node.type === 'paragraph' && entering) markdown.paragraphs.push(node);
    const block = node.type === 'code_block' && readCodeBlock(node, file);
    if (block) markdown.blocks.push(block);
  }
  return markdown;
}

function readCodeBlock(node: CommonMark.Node, file: SourceFile): CodeBlock | undefined {
  const info = node.info === null ? { runs: true, isSolution: false } : readFenceInfo(node.info);
  if (!info) return undefined;
  const [[openingLine]] = node.sourcepos;
  const firstLine = node.info === null ? openingLine - 1 : openingLine;
  const lines = (node.literal ?? '').split('\n').slice(0, -1);
  return { ...info, node, firstLine, lines: withoutSplitTabs(lines, (index) => file.lineText(firstLine + index)) };
}

/**
 * Where a margin ends inside a tab, CommonMark turns the rest of the tab into spaces. If that happens on a block's
 * first line, the author meant the whole tab as margin.
 */
function withoutSplitTabs(lines: string[], writtenLine: (index: number) => string): string[] {
  const first = lines.findIndex((line) => line.trim());
  if (first < 0 || writtenLine(first).endsWith(lines[first])) return lines;
  return lines.map((line, index) => {
    const written = writtenLine(index);
    while (line.startsWith(' ') && !written.endsWith(line)) line = line.slice(1);
    return line;
  });
}
