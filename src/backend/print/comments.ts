// Comments go in after the code is generated, each by the line that its code went to. The generator never sees them,
// so no comment can change the code.
import type { Comment } from '../../tree/nodes.js';
import { plainLine, type Line } from './lines.js';

/** `firstPosition` is where the file's code starts, and `limit` is past every position. */
export function withComments(lines: Line[], comments: Comment[], firstPosition: number, limit: number): Line[] {
  if (comments.length === 0) return lines;
  const finder = new LineFinder(lines, limit);
  const above = new Map<number, Comment[]>();
  for (const [index, comment] of comments.entries()) {
    // What opens the file, such as a licence, stays above the generated declarations; a function's doc stays on it.
    const documents = comment.block && comment.text.startsWith('*') && comments[index + 1]?.anchor !== comment.anchor;
    const opensFile = comment.placement === 'above' && comment.anchor === firstPosition && !documents;
    let number = opensFile ? 0 : finder.lineAfter(comment.anchor);
    if (comment.placement !== 'above' && number < lines.length && putOnLine(comment, lines[number], lines[number + 1]))
      continue;
    while (lines[number]?.inLiteral) number--;
    const list = above.get(number);
    if (list) list.push(comment);
    else above.set(number, [comment]);
  }

  const result: Line[] = [];
  for (let number = 0; number <= lines.length; number++) {
    const line = lines[number] as Line | undefined;
    const list = above.get(number);
    if (list) {
      const indent = /^ */.exec(line?.text ?? '')?.[0] ?? '';
      for (const comment of list)
        for (const text of commentLines(comment)) result.push(plainLine(text && indent + text));
    }
    if (line) result.push(line);
  }
  return result;
}

/** Finds the first line of output for the first code at or after a position. */
class LineFinder {
  /** By position, a line's number plus one. */
  private readonly numbers: Int32Array;
  private searchedFrom = 0;
  private found = 0;

  constructor(
    private readonly lines: Line[],
    limit: number,
  ) {
    this.numbers = new Int32Array(limit);
    for (let number = lines.length - 1; number >= 0; number--) {
      const { marks } = lines[number];
      for (let index = 1; index < marks.length; index += 2) this.numbers[marks[index]] = number + 1;
    }
  }

  lineAfter(position: number): number {
    const { numbers } = this;
    if (position === 0) return this.lines.length;
    if (position < this.searchedFrom || position > this.found) {
      this.searchedFrom = this.found = position;
      while (this.found < numbers.length && numbers[this.found] === 0) this.found++;
    }
    if (this.found >= numbers.length) return this.lines.length;
    // A class is assigned to its name on a line above its own keyword.
    const name = numbers[this.found + 'class '.length] || Infinity;
    return (name === numbers[this.found] - 1 ? name : numbers[this.found]) - 1;
  }
}

/** False if the comment must go above the line instead. */
function putOnLine(comment: Comment, line: Line, next: Line | undefined): boolean {
  if (comment.text.includes('\n')) return false;
  const [text] = commentLines(comment);
  const mark =
    comment.placement === 'beside'
      ? -1
      : line.marks.findIndex((value, index) => index % 2 === 1 && value === comment.anchor) - 1;
  if (mark < 0) {
    if (next?.inLiteral) return false;
    line.text += ` ${text}`;
    return true;
  }
  const isAfter = comment.placement === 'after';
  const column =
    line.marks[mark] + (isAfter ? (/^\.?[\w$]*/.exec(line.text.slice(line.marks[mark]))?.[0].length ?? 0) : 0);
  const inserted = isAfter ? ` ${text}` : `${text} `;
  line.text = line.text.slice(0, column) + inserted + line.text.slice(column);
  for (let index = 0; index < line.marks.length; index += 2)
    if (line.marks[index] >= column) line.marks[index] += inserted.length;
  return true;
}

function commentLines(comment: Comment): string[] {
  // JavaScript ends a line at these characters too.
  const text = comment.text.replace(/[\u2028\u2029]/g, ' ');
  // `//#` and `//@` would be read as directives, such as a source map's address.
  if (!comment.block) return [/^[#@] ?source/.test(text) ? `// ${text}` : `//${text}`];

  const [first, ...rest] = text.replaceAll('*/', '*\\/').split('\n');
  const margin = Math.min(
    ...rest.map((line, index) => (line.trim() || index === rest.length - 1 ? line.search(/\S|$/) : Infinity)),
  );
  const lines = [`/*${first}`, ...rest.map((line) => line.slice(margin).replace(/^#(?=\s|$)/, ' *'))];
  const last = lines.length - 1;
  lines[last] += lines[last] === '' ? ' */' : '*/';
  return lines;
}
