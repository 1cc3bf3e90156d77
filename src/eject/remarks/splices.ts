import type { Span } from '../syntax/parse.js';

interface Splice extends Span {
  /** At one offset, what follows the code before comes first. */
  order: number;
  text: string;
}

/** Changes to the space between tokens. */
export class Splices {
  private readonly splices: Splice[] = [];
  private readonly lines = new Map<number, string[]>();

  constructor(private readonly code: string) {}

  /** An empty text is a blank line. */
  above(offset: number, texts: string[]): void {
    if (texts.length > 0) this.lines.set(offset, [...(this.lines.get(offset) ?? []), ...texts]);
  }

  below(offset: number, texts: string[]): void {
    if (texts.some(Boolean)) this.add(offset, 1, `\n${texts.join('\n')}`);
  }

  beside(offset: number, text: string): void {
    // Prettier looks for a blank line only after the comma.
    this.add(this.code[offset] === ',' ? offset + 1 : offset, 0, ` ${text}`);
  }

  /** Replaces the space after an offset. */
  space(start: number, text: string): void {
    let end = start;
    while (/\s/.test(this.code[end])) end++;
    this.splices.push({ start, end, order: 2, text });
  }

  apply(): string {
    const { code, splices } = this;
    for (const [start, texts] of this.lines) splices.push({ start, end: start, order: 3, text: texts.join('\n') });
    splices.sort((a, b) => a.start - b.start || a.order - b.order);
    const parts: string[] = [];
    let [at, isLineEmpty, isInComment] = [0, true, false];
    const write = (text: string): void => {
      if (text === '') return;
      if (isInComment && text[0] !== '\n') parts.push('\n');
      parts.push(text);
      const lastLine = text.lastIndexOf('\n') + 1;
      isLineEmpty = (lastLine > 0 || isLineEmpty || isInComment) && text.slice(lastLine).trim() === '';
      isInComment = false;
    };
    for (const { start, end, order, text } of splices) {
      write(code.slice(at, start));
      write(order === 3 ? `${isLineEmpty ? '' : '\n'}${text}\n` : text);
      isInComment ||= order < 2;
      at = Math.max(at, end);
    }
    write(code.slice(at));
    return parts.join('');
  }

  private add(start: number, order: number, text: string): void {
    this.splices.push({ start, end: start, order, text });
  }
}
