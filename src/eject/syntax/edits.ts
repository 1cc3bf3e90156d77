import type { Script, Span } from './parse.js';

/** New text, or a part of the old code with the edits that lie in it. */
export type Part = string | Span;

interface Edit extends Span {
  parts: Part[];
}

/** Prettier takes out the parentheses that are not needed. */
export const enclosed = (...parts: Part[]): Part[] => ['(', ...parts, ')'];

export const between = (start: number, end: number): Span => ({ start, end });

/** The index of the first item that passes a test, which all those after it pass too. */
export function firstWhere<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Replacements of parts of some code. Of two that clash, the outer or else the earlier is made. */
export class Edits {
  private readonly edits: Edit[] = [];

  constructor(private readonly script: Script) {}

  get isEmpty(): boolean {
    return this.edits.length === 0;
  }

  commentsIn({ start, end }: Span): Span[] {
    const { comments } = this.script;
    const from = (offset: number): number => firstWhere(comments, (comment) => comment.start >= offset);
    return comments.slice(from(start), from(end));
  }

  /** Does nothing if a comment would be lost. */
  replace(span: Span, ...parts: Part[]): boolean {
    const isKept = (comment: Span): boolean =>
      parts.some((part) => typeof part !== 'string' && part.start <= comment.start && comment.end <= part.end);
    if (!this.commentsIn(span).every(isKept)) return false;
    this.edits.push({ start: span.start, end: span.end, parts });
    return true;
  }

  apply(): string {
    const { code } = this.script;
    const edits = this.edits.sort((a, b) => a.start - b.start || b.end - a.end);
    const open = new Set<Edit>();
    const render = ({ start, end }: Span): string => {
      let [text, at] = ['', start];
      for (let index = firstWhere(edits, (each) => each.start >= start); edits[index]?.start < end; index++) {
        const edit = edits[index];
        if (edit.start < at || edit.end > end || open.has(edit)) continue;
        open.add(edit);
        text += code.slice(at, edit.start);
        for (const part of edit.parts) text += typeof part === 'string' ? part : render(part);
        open.delete(edit);
        at = edit.end;
      }
      return text + code.slice(at, end);
    };
    return render(between(0, code.length));
  }
}
