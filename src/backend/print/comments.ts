// Comments go in after the code is written, each by the line that its code went to. A back end never sees them, so no
// comment can change the code.
import { NOWHERE } from '../../source/source-set.js';
import type { Comment, Program } from '../../tree/nodes.js';
import { BREAK, LITERAL_BREAK, type Piece, type Writer } from './writer.js';

/** Adds the file's comments to what is written. `limit` is past every position. */
export function addComments(out: Writer, { comments, body }: Pick<Program, 'comments' | 'body'>, limit: number): void {
  if (comments.length === 0) return;
  const lines = new Lines(out, limit);
  const above: { comment: Comment; number: number }[] = [];
  for (let index = 0; index < comments.length; index++) {
    const comment = comments[index];
    // What opens the file, such as a licence, stays above the generated declarations; a function's doc stays on it.
    const documents = comment.block && comment.text.startsWith('*') && comments[index + 1]?.anchor !== comment.anchor;
    const opensFile = comment.placement === 'above' && comment.anchor === body.start && !documents;
    let number = opensFile ? 0 : lines.numberAfter(comment.anchor);
    if (comment.placement !== 'above' && number < lines.count && putOnLine(comment, lines, number)) continue;
    while (lines.startsInLiteral(number)) number--;
    above.push({ comment, number });
  }
  // These go last, so that they follow whatever was added to the line before.
  for (const { comment, number } of above) {
    const lineBreak = number < lines.count ? lines.starts[number].text : '\n';
    for (const text of commentLines(comment))
      lines.ends[number] = lines.ends[number].insert(text ? lineBreak : '\n', BREAK).insert(text, NOWHERE);
  }
}

class Lines {
  /** The break that starts each line. */
  readonly starts: Piece[] = [];
  /** The piece before each of those, and then the last of all. */
  readonly ends: Piece[] = [];
  /** By position, the number of the first line that has its code, plus one. */
  private readonly numbers: Int32Array;
  private searchedFrom = 0;
  private found = 0;

  constructor(out: Writer, limit: number) {
    const { starts, ends } = this;
    const numbers = (this.numbers = new Int32Array(limit));
    let previous = out.first;
    for (let piece = previous.next; piece !== null; previous = piece, piece = piece.next) {
      const { position } = piece;
      if (position < NOWHERE) {
        starts.push(piece);
        ends.push(previous);
      } else if (numbers[position] === 0) numbers[position] = starts.length;
    }
    ends.push(previous);
  }

  get count(): number {
    return this.starts.length;
  }

  startsInLiteral(number: number): boolean {
    return number < this.count && this.starts[number].position === LITERAL_BREAK;
  }

  /** The first line of output for the first code at or after a position. */
  numberAfter(position: number): number {
    const { numbers } = this;
    if (position === NOWHERE) return this.count;
    if (position < this.searchedFrom || position > this.found) {
      this.searchedFrom = this.found = position;
      while (this.found < numbers.length && numbers[this.found] === 0) this.found++;
    }
    if (this.found >= numbers.length) return this.count;
    // A class is assigned to its name on a line above its own keyword.
    const name = numbers[this.found + 'class '.length] || Infinity;
    return (name === numbers[this.found] - 1 ? name : numbers[this.found]) - 1;
  }

  /** The first piece on a line that comes from a position. */
  pieceAt(number: number, position: number): Piece | undefined {
    for (let piece = this.starts[number].next; piece !== null && piece.position >= NOWHERE; piece = piece.next)
      if (piece.position === position && piece.text.trim()) return piece;
    return undefined;
  }
}

/** False if the comment must go above the line instead. */
function putOnLine(comment: Comment, lines: Lines, number: number): boolean {
  if (comment.text.includes('\n')) return false;
  const [text] = commentLines(comment);
  const piece = comment.placement === 'beside' ? undefined : lines.pieceAt(number, comment.anchor);
  if (!piece) {
    if (lines.startsInLiteral(number + 1)) return false;
    lines.ends[number + 1] = lines.ends[number + 1].insert(` ${text}`, NOWHERE);
    return true;
  }
  const isAfter = comment.placement === 'after';
  const [head] = (isAfter ? /^ *\.?[\w$]*/ : /^ */).exec(piece.text) ?? [''];
  const rest = piece.insert(piece.text.slice(head.length), piece.position);
  if (lines.ends[number + 1] === piece) lines.ends[number + 1] = rest;
  piece.text = isAfter ? `${head} ${text}` : `${head}${text} `;
  if (!isAfter) piece.position = NOWHERE;
  return true;
}

export function commentLines(comment: Pick<Comment, 'text' | 'block'>): string[] {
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
