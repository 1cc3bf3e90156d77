import { DIRECTIVE } from '../../phantom/directives.js';
import { Kind, type Token } from '../../tokenizer/token.js';
import type { Reading } from './reading.js';

/** What may stand between the start of a line and the name that the line declares. */
const LEAD =
  /^\s*(?:(?:export|pub|default|class|const|let|async|function|fn|get|set|type|interface|enum)\s+)*[@\w$.:]*$/;

export const isComment = (token: Token | undefined): boolean =>
  token?.kind === Kind.LineComment || token?.kind === Kind.BlockComment;

/** The comments that stand directly above an offset's line, in order. They may be above its decorators. */
export function commentsAbove(reading: Reading, offset: number): Token[] {
  const { text, tokens } = reading;
  const comments: Token[] = [];
  for (let line = text.lineAt(offset) - 1; line >= 0; line--) {
    const content = text.lineText(line).trimEnd();
    if (comments.length === 0 && /^\s*@[@{]/.test(content)) continue;
    const last = text.lineStarts[line] + content.length - 1;
    const token = tokens[reading.indexAt(last)];
    if (!content || !isComment(token) || token.end <= last || DIRECTIVE.test(token.text)) break;
    if (token.text.startsWith('#!') || text.slice({ ...text.lineAround(token.start), end: token.start }).trim()) break;
    comments.unshift(token);
    line = text.lineAt(token.start);
  }
  return comments;
}

/** The comment on the declaration whose name starts at an offset, as Markdown. */
export function documentationAt(reading: Reading, offset: number): string {
  const before = reading.text.slice({ ...reading.text.lineAround(offset), end: offset });
  if (!LEAD.test(before) && !DIRECTIVE.test(before.trimStart())) return '';
  const comments = commentsAbove(reading, offset);
  const block = comments.at(-1)?.kind === Kind.BlockComment ? comments.at(-1) : undefined;
  const lines = block
    ? block.text.replace(/^###\*?|###$/g, '').split('\n')
    : comments.slice(comments.findLastIndex(({ kind }) => kind === Kind.BlockComment) + 1).map(({ text }) => text);
  return lines
    .map((line) => line.replace(/^\s*(?:#+|\*)? ?/, '').replace(/^@(\w+)/, '\n*@$1*'))
    .join('\n')
    .trim();
}
