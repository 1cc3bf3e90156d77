import { Kind, type Token } from '../tokenizer/token.js';

/** Tokens that stand in for others, and the identity of the declaration that made them. */
export interface Replacement {
  tokens: Token[];
  identity: string;
}

interface Frame extends Replacement {
  index: number;
  /** Whether reading has reached it. A hook's text waits under the replacement of the token that it follows. */
  entered: boolean;
}

/** The tokens still to be read: what is left of each open replacement, innermost first, then of the file. */
export class Input {
  private readonly frames: Frame[];
  private readonly openCounts = new Map<string, number>();
  private readonly hooks = new Map<Token, Replacement[]>();
  /** The index in the file of the token being read, or of the use that it came from. */
  useIndex = 0;

  constructor(readonly fileTokens: Token[]) {
    this.frames = [{ tokens: fileTokens, identity: '', index: 0, entered: true }];
  }

  /** How many replacements are open. */
  get depth(): number {
    return this.frames.length - 1;
  }

  /** The index of the file's first token that has not been taken. */
  get fileIndex(): number {
    return this.frames[0].index;
  }

  /** What is left of the open replacements. */
  get pending(): Token[] {
    const open = this.frames.slice(1).reverse();
    return open.flatMap(({ tokens, index }) => tokens.slice(index));
  }

  /** Closes finished replacements, and gives the next token without taking it. */
  advance(): Token | undefined {
    const { frames } = this;
    let top = frames[frames.length - 1];
    while (frames.length > 1 && top.index === top.tokens.length) {
      if (top.entered) this.count(top.identity, -1);
      frames.pop();
      top = frames[frames.length - 1];
    }
    if (!top.entered) this.count(top.identity, 1);
    top.entered = true;
    if (frames.length === 1) this.useIndex = top.index;
    return top.tokens[top.index];
  }

  peek(distance: number): Token | undefined {
    for (let level = this.frames.length - 1; level >= 0; level--) {
      const { tokens, index } = this.frames[level];
      if (index + distance < tokens.length) return tokens[index + distance];
      distance -= tokens.length - index;
    }
    return undefined;
  }

  /** `distance`, or the one after it if a space is there. */
  skipSpace(distance: number): number {
    while (this.peek(distance)?.kind === Kind.Space) distance++;
    return distance;
  }

  /** Takes tokens, and queues the hooks that follow them. A replacement stays open until `advance` leaves it. */
  take(count: number): void {
    let due: Replacement[] | undefined;
    for (let level = this.frames.length - 1; count > 0 && level >= 0; level--) {
      const frame = this.frames[level];
      for (; count > 0 && frame.index < frame.tokens.length; count--, frame.index++) {
        const hooks = this.hooks.size > 0 ? this.hooks.get(frame.tokens[frame.index]) : undefined;
        if (hooks) (due ??= []).push(...hooks);
      }
    }
    if (due) for (const hook of due.reverse()) this.insert(hook);
  }

  /** Makes a replacement the next thing to be read. */
  insert({ tokens, identity }: Replacement): void {
    this.frames.push({ tokens, identity, index: 0, entered: false });
  }

  insertAfter(token: Token, replacement: Replacement): void {
    this.hooks.set(token, [...(this.hooks.get(token) ?? []), replacement]);
  }

  isExpanding(identity: string): boolean {
    return !!this.openCounts.get(identity);
  }

  private count(identity: string, change: number): void {
    this.openCounts.set(identity, (this.openCounts.get(identity) ?? 0) + change);
  }
}
