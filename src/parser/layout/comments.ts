import { Kind, type Token } from '../../tokenizer/token.js';
import type { Comment } from '../../tree/nodes.js';

/** Takes comments out of the token stream, and ties each to the code that it is about. */
export class CommentCollector {
  readonly comments: Comment[] = [];
  /** Comments from this index on wait for the next token to be their anchor. */
  private settled = 0;

  /** `first` and `last` are the tokens of code before the comment on its line, if there are any. */
  add(token: Token, first: Token | null, last: Token | null): void {
    const block = token.kind === Kind.BlockComment;
    const fence = token.text[0] === '/' ? 2 : block ? 3 : 1;
    const text = token.text.slice(fence, block ? -fence : undefined);
    const comment: Comment = { start: token.start, end: token.end, text, block, placement: 'above', anchor: 0 };
    const inline = block && !text.includes('\n');
    // Flow's `###: type ###` describes what it follows.
    if (inline && last && text.startsWith(':')) Object.assign(comment, { placement: 'after', anchor: last.start });
    else if (first) Object.assign(comment, { placement: 'beside', anchor: first.start });
    this.comments.push(comment);
  }

  /** Notes a token of code; `lineStart` is the position where its line began. */
  reach(token: Token, lineStart: number): void {
    for (; this.settled < this.comments.length; this.settled++) {
      const comment = this.comments[this.settled];
      const leadsToken = comment.block && comment.start >= lineStart && !comment.text.includes('\n');
      if (leadsToken && comment.placement !== 'after' && token.kind !== Kind.JsxStart) comment.placement = 'before';
      else if (comment.placement !== 'above') continue;
      comment.anchor = token.start;
    }
  }
}
