import type { Node } from 'commonmark';
import { loadCommonMark, type CodeBlock, type Markdown } from '../literate/markdown.js';
import { tokenize } from '../tokenizer/tokenize.js';
import { highlight } from './highlight.js';
import { escapeHtml } from './page.js';

export function* nodesOf(root: Node, ...types: Node['type'][]): Generator<Node> {
  const walker = root.walker();
  for (let step = walker.next(); step; step = walker.next())
    if (step.entering && types.includes(step.node.type)) yield step.node;
}

export const textOf = (node: Node): string => [...nodesOf(node, 'text', 'code')].map(({ literal }) => literal).join('');

/** The document as HTML that needs no script. This changes the tree. */
export function renderProse({ root, blocks }: Markdown): string {
  for (const block of blocks) {
    block.node.insertBefore(htmlNode('html_block', renderBlock(block)));
    block.node.unlink();
  }
  const anchors = new Map<string, number>();
  for (const heading of [...nodesOf(root, 'heading')])
    heading.prependChild(htmlNode('html_inline', `<a id="${anchorOf(heading, anchors)}"></a>`));
  return new (loadCommonMark().HtmlRenderer)().render(root);
}

const htmlNode = (type: 'html_block' | 'html_inline', literal: string): Node =>
  Object.assign(new (loadCommonMark().Node)(type), { literal });

/** GitHub's rule, so that links within a document work in both places. */
function anchorOf(heading: Node, counts: Map<string, number>): string {
  const anchor = textOf(heading)
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  const count = counts.get(anchor) ?? 0;
  counts.set(anchor, count + 1);
  return count > 0 ? `${anchor}-${count}` : anchor;
}

function renderBlock({ lines, firstLine, runs, isSolution }: CodeBlock): string {
  const listing = `<pre tabindex="0"><code>${renderCode(lines.join('\n'))}</code></pre>`;
  const figure = runs
    ? `<figure class="block" data-line="${firstLine + 1}">${listing}</figure>`
    : `<figure class="block">${listing}<figcaption>Shown, not run</figcaption></figure>`;
  return isSolution ? `<details><summary>Solution</summary>${figure}</details>` : figure;
}

function renderCode(code: string): string {
  let html = '';
  let done = 0;
  for (const { from, to, className } of highlight(code, 'block.coffee', tokenize)) {
    html += `${escapeHtml(code.slice(done, from))}<span class="${className}">${escapeHtml(code.slice(from, to))}</span>`;
    done = to;
  }
  return html + escapeHtml(code.slice(done));
}
